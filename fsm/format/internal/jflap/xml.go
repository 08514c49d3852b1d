package jflap

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"fsmfig/fsm/format/internal/file"
)

// element is a node of an XML tree. Its methods for children and text accept a missing one.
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

func (e *element) findNamed(name string) *element {
	return e.find(func(c *element) bool { return c.name == name })
}

func (e *element) raw() string {
	if e == nil {
		return ""
	}
	return string(e.text)
}

func (e *element) trimmed() string { return strings.TrimSpace(e.raw()) }

// parseXML returns the root element.
func parseXML(source *file.Source) (*element, error) {
	decoder := xml.NewDecoder(strings.NewReader(source.Text))
	// The text is UTF-8 by now, whatever its declaration says.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	document := &element{}
	open := []*element{document}
	for source.Context().Err() == nil {
		at := int(decoder.InputOffset())
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return onlyRoot(source, document.children)
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return nil, source.Errorf(int(decoder.InputOffset()), "the XML is damaged: %s", syntax.Msg)
		}
		if err != nil {
			return nil, source.Errorf(at, "the XML cannot be read: %v", err)
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			e := &element{name: token.Name.Local, attributes: token.Attr, offset: at}
			parent.children = append(parent.children, e)
			open = append(open, e)
			if len(open) > file.MaxDepth {
				return nil, source.Errorf(at, "elements are nested deeper than the limit of %d", file.MaxDepth)
			}
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if parent.children == nil {
				parent.text = append(parent.text, token...)
			}
		}
	}
	return nil, source.Context().Err()
}

func onlyRoot(source *file.Source, roots []*element) (*element, error) {
	if len(roots) != 1 {
		const message = "a JFLAP file is XML with one <structure>, and this has %d outer elements " +
			"(JFLAP 3 files must be saved again in a later version)"
		return nil, source.Errorf(0, message, len(roots))
	}
	return roots[0], nil
}
