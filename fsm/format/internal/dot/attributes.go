package dot

import (
	"cmp"
	"html"
	"maps"
	"slices"
	"strconv"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// attributes holds the attributes that bear on an automaton. It is never changed once made.
type attributes map[string]*identifier

// Programs that keep an automaton's data in a graph mark states with attributes of these names.
var (
	startKeys = []string{"start", "isstart", "initial", "isinitial", "init", "isinit", "startstate", "initialstate"}
	finalKeys = []string{"final", "isfinal", "accept", "isaccept", "accepting", "isaccepting", "terminal", "isterminal"}
)

// isKept bounds what each node and edge copies from the defaults.
var isKept = file.SetOf(slices.Concat(startKeys, finalKeys, []string{
	"label", "xlabel", "headlabel", "taillabel", "texlbl", "shape", "style", "peripheries", "width", "pos", "root",
	"color", "fillcolor", "fontcolor", "fontname", "penwidth", "dir", "arrowhead", "arrowtail", "key",
	"symbols", "symbolslabel", "word", "kind", "symbol", "input", "role",
}))

// attributesOf reads a list. Its keys are in lower case, without underscores.
func attributesOf(list []*attributeSyntax) attributes {
	var read attributes
	for _, attribute := range list {
		key := strings.ToLower(strings.ReplaceAll(attribute.Key, "_", ""))
		if !isKept[key] {
			continue
		}
		if read == nil {
			read = attributes{}
		}
		read[key] = cmp.Or(attribute.Value, &identifier{Text: "true"})
	}
	return read
}

// with returns the attributes with some added or replaced.
func (a attributes) with(changes attributes) attributes {
	if len(changes) == 0 {
		return a
	}
	if len(a) == 0 {
		return changes
	}
	merged := maps.Clone(a)
	maps.Copy(merged, changes)
	return merged
}

// text returns what a label shows, with \n between its lines, or "".
func (a attributes) text(key string) string {
	if a[key] == nil {
		return ""
	}
	return a[key].shown(`\N`, "\n")
}

func (a attributes) isTrue(key string) bool {
	return slices.Contains([]string{"true", "yes", "1"}, a.word(key))
}

func (a attributes) hasStyle(style string) bool { return strings.Contains(a.word("style"), style) }

// isBlank reports whether a colour cannot be seen on white paper.
func (a attributes) isBlank(key string) bool {
	return slices.Contains([]string{"white", "transparent", "none", "invis", "#ffffff", "#00000000"}, a.word(key))
}

// hasNoInk reports whether an outline cannot be seen.
func (a attributes) hasNoInk() bool {
	width, err := strconv.ParseFloat(a.word("penwidth"), 64)
	return a.isBlank("color") || err == nil && width == 0
}

// word returns a value in lower case, or "".
func (a attributes) word(key string) string {
	if a[key] == nil {
		return ""
	}
	return strings.ToLower(strings.TrimSpace(a[key].Text))
}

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
		tag = strings.ToLower(tag)
		if strings.HasPrefix(tag, "br") || tag == "/tr" {
			out.WriteString(lineBreak)
		} else if tag == "/td" {
			out.WriteString(" ")
		}
	}
	return strings.TrimSpace(out.String())
}
