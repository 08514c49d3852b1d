package format

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
)

// maxDepth is far past any real file, and keeps recursive walks shallow.
const maxDepth = 200

// element is a node of an XML tree. Its methods accept a missing one.
type element struct {
	name       string
	attributes []xml.Attr
	children   []*element
	text       []byte
	offset     int
}

func (e *element) attribute(name string) string {
	for _, a := range e.attributes {
		if strings.EqualFold(a.Name.Local, name) {
			return a.Value
		}
	}
	return ""
}

func (e *element) child(name string) *element {
	if all := e.all(name); len(all) > 0 {
		return all[0]
	}
	return nil
}

func (e *element) all(name string) []*element {
	if e == nil {
		return nil
	}
	var found []*element
	for _, c := range e.children {
		if strings.EqualFold(c.name, name) {
			found = append(found, c)
		}
	}
	return found
}

// find returns the first element, in document order, that passes the test.
func (e *element) find(test func(*element) bool) *element {
	if test(e) {
		return e
	}
	for _, c := range e.children {
		if found := c.find(test); found != nil {
			return found
		}
	}
	return nil
}

func (e *element) raw() string {
	if e == nil {
		return ""
	}
	return string(e.text)
}

func (e *element) trimmed() string { return strings.TrimSpace(e.raw()) }

func (r *reader) parseXML() (*element, error) {
	decoder := xml.NewDecoder(strings.NewReader(r.text))
	// The text is UTF-8 by now, whatever its declaration says.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	open := []*element{{}}
	for r.ctx.Err() == nil {
		at := int(decoder.InputOffset())
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			if roots := open[0].children; len(roots) != 1 {
				return nil, r.errorAt(0, "a JFLAP file is XML with one <structure>, and this has %d outer elements (JFLAP 3 files must be saved again in a later version)", len(roots))
			}
			return open[0].children[0], nil
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return nil, r.errorAt(int(decoder.InputOffset()), "the XML is damaged: %s", syntax.Msg)
		} else if err != nil {
			return nil, r.errorAt(at, "the XML cannot be read: %v", err)
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			e := &element{name: token.Name.Local, attributes: token.Attr, offset: at}
			if parent.children, open = append(parent.children, e), append(open, e); len(open) > maxDepth {
				return nil, r.errorAt(at, "elements are nested deeper than the limit of %d", maxDepth)
			}
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if parent.children == nil {
				parent.text = append(parent.text, token...)
			}
		}
	}
	return nil, r.ctx.Err()
}
