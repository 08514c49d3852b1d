package plugin

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fsmfig/internal/app/pick"
	"fsmfig/internal/option"
	"fsmfig/render"
)

// settings are a request's options, checked.
type settings struct {
	// options beat the source's set, as --set does.
	options render.Options
	choice  pick.Choice
	// format is empty, or what the author wants LaTeX to get.
	format render.Format
}

// settings reads all options of the request, and returns its source without them.
func (r *Request) settings() (s settings, source string, err error) {
	var pairs []string
	for _, list := range r.optionLists {
		items, _, err := splitOptions(list + "\n]")
		if err != nil {
			return s, "", err
		}
		pairs = append(pairs, items...)
	}
	items, source, err := cutOptions(r.source)
	if err != nil {
		return s, "", err
	}
	s.options = render.Options{}
	for _, pair := range slices.Concat(pairs, items) {
		name, value := nameAndValue(pair)
		if err := r.apply(&s, name, unwrapped(value)); err != nil {
			return s, "", err
		}
	}
	for _, pair := range r.options {
		name, value := nameAndValue(pair)
		if err := r.apply(&s, name, value); err != nil {
			return s, "", err
		}
	}
	if s.choice.Names != nil && s.choice.Stages != "" {
		return s, "", errors.New("apply makes a figure of its own, so it does not go with figure")
	}
	return s, source, nil
}

// cutOptions takes the options in brackets from the beginning of a source, and then a TeX comment.
// It leaves spaces, so that the rest keeps its lines and columns.
func cutOptions(source string) (items []string, blanked string, err error) {
	rest := strings.TrimLeft(source, " \t\n")
	if list, hasOptions := strings.CutPrefix(rest, "["); hasOptions {
		items, rest, err = splitOptions(list)
		if err != nil {
			return nil, "", err
		}
	}
	if strings.HasPrefix(strings.TrimLeft(rest, " \t"), "%") {
		rest = rest[lineLength(rest):]
	}
	blank := func(r rune) rune {
		if r == '\n' {
			return r
		}
		return ' '
	}
	return items, strings.Map(blank, source[:len(source)-len(rest)]) + rest, nil
}

func lineLength(text string) int {
	line, _, _ := strings.Cut(text, "\n")
	return len(line)
}

// optionToken matches text in quotes, a character after a backslash, a TeX comment, or one character.
var optionToken = regexp.MustCompile(`^(?s:"(?:\\.|[^"\\\n])*"|\\.|%[^\n]*|.)`)

// splitOptions cuts a list at its commas, up to its closing bracket.
// Quotes, braces and parentheses hold a value together.
func splitOptions(list string) (items []string, rest string, err error) {
	var item strings.Builder
	depth := 0
	for rest = list; rest != ""; {
		token := optionToken.FindString(rest)
		rest = rest[len(token):]
		switch {
		case strings.HasPrefix(token, "%"):
		case depth == 0 && (token == "," || token == "]"):
			if text := strings.TrimSpace(item.String()); text != "" {
				items = append(items, text)
			}
			if token == "]" {
				return items, rest, nil
			}
			item.Reset()
		default:
			depth += nesting(token)
			item.WriteString(token)
		}
	}
	return nil, "", errors.New("the options have a bracket, brace or parenthesis that is never closed")
}

func nesting(token string) int {
	switch token {
	case "{", "(":
		return 1
	case "}", ")":
		return -1
	}
	return 0
}

// nameAndValue reads KEY=VALUE. A key alone is true, as in TeX's lists.
func nameAndValue(pair string) (name, value string) {
	name, value, hasValue := strings.Cut(pair, "=")
	if !hasValue {
		value = "true"
	}
	return strings.ToLower(strings.TrimSpace(name)), strings.TrimSpace(value)
}

// hashSign matches the # of a colour, which an author may escape, and which TeX doubles in an argument.
var hashSign = regexp.MustCompile(`^\\?#+`)

// unwrapped takes away the braces or quotes round a value.
func unwrapped(value string) string {
	isBetween := func(open, end string) bool {
		return len(value) > 1 && strings.HasPrefix(value, open) && strings.HasSuffix(value, end)
	}
	if isBetween("{", "}") {
		value = strings.TrimSpace(value[1 : len(value)-1])
	}
	if isBetween(`"`, `"`) {
		value = strings.NewReplacer(`\"`, `"`, `\\`, `\`).Replace(value[1 : len(value)-1])
	}
	return hashSign.ReplaceAllString(value, "#")
}

func (r *Request) apply(s *settings, name, value string) error {
	if !utf8.ValidString(value) {
		return fmt.Errorf("the value of %s is not UTF-8", name)
	}
	switch name {
	case "figure":
		s.choice.Names = []string{value}
		return nil
	case "apply":
		s.choice.Stages = value
		return nil
	case "format":
		s.format = render.Format(strings.ToLower(value))
		if s.format != render.TikZ && s.format != render.PDF {
			return fmt.Errorf("format cannot be %q; it takes tikz or pdf", value)
		}
		return nil
	case "fit", "width":
		value = texLength.ReplaceAllStringFunc(value, r.inPoints)
	}
	name, value, err := option.Check(option.Anywhere, name, value)
	if err != nil {
		return err
	}
	s.options[name] = value
	return nil
}

// texLength matches a multiple of one of TeX's lengths, such as 0.5\linewidth.
var texLength = regexp.MustCompile(`(\d*\.?\d*)\s*\\([a-z]+)`)

// inPoints leaves a length that it does not know, for the option's check to refuse.
func (r *Request) inPoints(length string) string {
	match := texLength.FindStringSubmatch(length)
	factor, err := strconv.ParseFloat(cmp.Or(match[1], "1"), 64)
	unit, isKnown := r.lengths[match[2]]
	if err != nil || !isKnown {
		return length
	}
	return points(factor * unit)
}

// points rounds down, so that a figure of this width is never overfull.
func points(length float64) string {
	return fmt.Sprintf("%gpt", math.Floor(10*length)/10)
}

// The ranges of fit= and size=, in points. A document's own values are brought within them.
const (
	leastRoom, mostRoom = 29, 14000
	leastType, mostType = 4, 72
)

func room(length float64) string {
	return points(max(leastRoom, min(length, mostRoom)))
}

// withHabits adds the document's room, type and language to a figure's options, where those leave them open.
func (r *Request) withHabits(given render.Options) render.Options {
	options := render.Options{}
	// width= fixes the size, so there is nothing to fit.
	if r.width > 0 && given["width"] == "" {
		options["fit"] = room(r.width)
		if r.height > 0 {
			options["fit"] = "(" + room(r.width) + ", " + room(r.height) + ")"
		}
	}
	if r.size > 0 {
		// LaTeX's 10.95 pt is what we call 11.
		halfPoints := math.Round(2 * r.size)
		options["size"] = points(max(leastType, min(halfPoints/2, mostType)))
	}
	// TeX's page shows through, unless the figure's light ink needs its own dark ground.
	isForTeX := r.format == "" || r.format == string(render.PDF)
	if isForTeX && given["theme"] != string(option.DarkTheme) {
		options["background"] = "transparent"
	}
	if r.font != "" {
		options["font"] = r.font
	}
	if slices.Contains(option.Languages, option.Language(r.language)) {
		options["language"] = r.language
	}
	maps.Copy(options, given)
	return options
}
