package tikz

import (
	"strconv"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// styles holds the styles of one group, within those of the groups around it.
type styles struct {
	outer   *styles
	defined map[string]style
}

type style struct {
	// keys replace the meaning that TikZ has for the name, unless isAddition.
	keys       string
	isAddition bool
	fallback   string
	arguments  int
}

func (s *styles) inner() *styles { return &styles{outer: s} }

func (s *styles) find(name string) (style, bool) {
	for ; s != nil; s = s.outer {
		if found, defined := s.defined[name]; defined {
			return found, true
		}
	}
	return style{}, false
}

// longestStyle is far past any real one, and bounds a style that is appended to for ever.
const longestStyle = 1 << 14

// define carries out a key such as name/.style. It passes over handlers that hold code.
func (s *styles) define(name, handler, value string) {
	old, wasDefined := s.find(name)
	updated := style{keys: value}
	switch handler {
	case "style", "estyle":
	case "append style", "prefix style":
		updated = old
		updated.keys = old.keys + "," + value
		updated.isAddition = old.isAddition || !wasDefined
	case "style 2 args":
		updated.arguments = 2
	case "style n args":
		in := &cursor{rest: value}
		updated.arguments, _ = strconv.Atoi(in.word())
		updated.keys = in.argument()
	case "default":
		updated = old
		updated.fallback = value
	default:
		updated = style{keys: old.keys, isAddition: true}
	}
	if s.defined == nil {
		s.defined = map[string]style{}
	}
	if len(updated.keys) <= longestStyle {
		s.defined[name] = updated
	}
}

// defineAll takes the definitions among some keys, and returns the other keys.
func (s *styles) defineAll(list string) (others []string) {
	for _, item := range splitOutside(list, ",") {
		key, value := cutKey(item)
		name, handler, isDefinition := strings.Cut(key, "/.")
		if isDefinition {
			s.define(strings.TrimSpace(name), handler, value)
		} else if key != "" {
			others = append(others, item)
		}
	}
	return others
}

// defineOld reads what follows \tikzstyle: {name}=[keys] or {name}+=[keys].
func (s *styles) defineOld(in *cursor) {
	name := tidied(in.argument())
	handler := "style"
	if in.accept("+") {
		handler = "append style"
	}
	in.accept("=")
	s.define(name, handler, in.optional())
}

// with returns the keys of a style that is given a value.
func (s style) with(value string) string {
	const mostArguments = 9
	if value == "" {
		value = s.fallback
	}
	if !strings.Contains(s.keys, "#") || len(value)*strings.Count(s.keys, "#") > longestStyle {
		return s.keys
	}
	if s.arguments <= 1 {
		return strings.ReplaceAll(s.keys, "#1", value)
	}
	in := &cursor{rest: value}
	var pairs []string
	for i := range min(s.arguments, mostArguments) {
		pairs = append(pairs, "#"+strconv.Itoa(i+1), in.argument())
	}
	return strings.NewReplacer(pairs...).Replace(s.keys)
}

func cutKey(item string) (key, value string) {
	key = item
	if i := indexOutside(item, "="); i >= 0 {
		key = item[:i]
		value = unbraced(item[i+1:])
	}
	return strings.TrimPrefix(tidied(key), "/tikz/"), value
}

// libraryStyles are those of TikZ and its automata library that matter here.
var libraryStyles = map[string]string{
	"state":                "state without output",
	"state without output": "circle, draw, minimum size=2.5em, every state",
	"state with output":    "circle, draw, minimum size=2.5em, every state",
	"accepting":            "double",
	"accepting by double":  "double",
	"loop above":           "above, out=105, in=75, loop",
	"loop below":           "below, out=285, in=255, loop",
	"loop left":            "left, out=195, in=165, loop",
	"loop right":           "right, out=15, in=-15, loop",
	"every loop":           "->",
	"pre":                  "<-",
	"post":                 "->",
	"midway":               "pos=0.5",
	"near start":           "pos=0.25",
	"near end":             "pos=0.75",
	"very near start":      "pos=0.125",
	"very near end":        "pos=0.875",
	"at start":             "pos=0",
	"at end":               "pos=1",
}

// idleKeys take no value, and change nothing that is read.
var idleKeys = file.SetOf(strings.Split(
	"thick,thin,semithick,very thin,ultra thin,sloped,transform shape,rounded corners,sharp corners,framed,"+
		"baseline,overlay,remember picture,text centered,text badly centered,text ragged,decorate,curve to,smooth,"+
		"on background layer,drop shadow,circular drop shadow,shade,allow upside down,use as bounding box,clip,"+
		"help lines,centered,show background rectangle,tight background,on chain,start chain,no shadows,"+
		"nearly transparent,semitransparent,opaque,even odd rule,behind path,in front of path", ","))
