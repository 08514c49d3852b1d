package mata

import (
	"strings"
	"unicode"
)

// splitWords cuts a line at spaces outside quotes, up to a comment.
func splitWords(text string) (words []string, closed bool) {
	if !strings.ContainsAny(text, `"#`) {
		return strings.Fields(text), true
	}
	for {
		text = strings.TrimSpace(text)
		if text == "" || text[0] == '#' {
			return words, true
		}
		var word string
		if text[0] == '"' {
			word, text, closed = cutQuoted(text)
			if !closed {
				return nil, false
			}
		} else {
			word, text = cutPlain(text)
		}
		words = append(words, word)
	}
}

func cutPlain(text string) (word, rest string) {
	end := strings.IndexFunc(text, unicode.IsSpace)
	if end < 0 {
		return text, ""
	}
	return text[:end], text[end:]
}

func cutQuoted(text string) (word, rest string, closed bool) {
	var out strings.Builder
	for i := 1; i < len(text); i++ {
		if text[i] == '"' {
			return out.String(), text[i+1:], true
		}
		if text[i] == '\\' && i+1 < len(text) {
			i++
		}
		out.WriteByte(text[i])
	}
	return "", "", false
}
