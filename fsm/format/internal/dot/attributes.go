package dot

import (
	"html"
	"maps"
	"slices"
	"strings"
)

// attributes holds the attributes that bear on an automaton. It is never changed once made.
type attributes map[string]*identifier

// keptKeys bounds what each node and edge copies from the defaults.
var keptKeys = []string{
	"label", "xlabel", "headlabel", "taillabel", "shape", "style", "peripheries", "width", "pos", "dir", "symbols",
}

func (a attributes) with(list []*attributeSyntax) attributes {
	if len(list) == 0 {
		return a
	}
	merged := attributes{}
	maps.Copy(merged, a)
	for _, attribute := range list {
		key := strings.ToLower(attribute.Key)
		if !slices.Contains(keptKeys, key) {
			continue
		}
		merged[key] = attribute.Value
		if attribute.Value == nil {
			merged[key] = &identifier{Text: "true"}
		}
	}
	return merged
}

// word returns a value in lower case, or "".
func (a attributes) word(key string) string {
	if a[key] == nil {
		return ""
	}
	return strings.ToLower(strings.TrimSpace(a[key].Text))
}

func (a attributes) isInvisible() bool { return strings.Contains(a.word("style"), "invis") }

// shown returns the text that Graphviz would show for a label of the named
// object, with lineBreak between its lines.
func (id *identifier) shown(name, lineBreak string) string {
	if id.HTML != nil {
		return textOfHTML(*id.HTML, lineBreak)
	}
	text := id.Text
	if strings.Contains(text, `\`) {
		escapes := strings.NewReplacer(`\\`, `\`, `\N`, name, `\n`, lineBreak, `\l`, lineBreak, `\r`, lineBreak)
		text = escapes.Replace(text)
	}
	if strings.Contains(text, ";") {
		text = html.UnescapeString(text)
	}
	return text
}

func textOfHTML(markup, lineBreak string) string {
	var out strings.Builder
	for markup != "" {
		var text, tag string
		text, markup, _ = strings.Cut(markup, "<")
		tag, markup, _ = strings.Cut(markup, ">")
		out.WriteString(html.UnescapeString(text))
		if strings.HasPrefix(strings.ToLower(tag), "br") {
			out.WriteString(lineBreak)
		}
	}
	return strings.TrimSpace(out.String())
}
