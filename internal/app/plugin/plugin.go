// Package plugin draws figures that are written inside a document. It holds the
// LaTeX package and the pandoc filter, and answers their requests.
//
// People keep copies of both with their documents. So the requests, the answers
// and the drawn files may gain fields, and must keep those that they have.
package plugin

import _ "embed"

// LaTeXPackage is fsmfig.sty.
//
//go:embed fsmfig.sty
var LaTeXPackage string

// PandocFilter is fsmfig.lua.
//
//go:embed fsmfig.lua
var PandocFilter string

// figureFolder holds the drawn files of all documents in a folder.
const figureFolder = "fsmfig-figures"

// File is to be written. Its path is relative to where the document is built.
type File struct {
	Path string
	Data []byte
}
