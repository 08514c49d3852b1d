package syntax

// List is `p, q, r`.
type List struct {
	Items []Item `parser:"@@ (',' @@)*"`
}

// Item is a name, or a range such as a..z, q[0]..q[n] or 0..n-1.
type Item struct {
	First Name `parser:"@@"`
	// A range ends in Bound if that is arithmetic, and else in Last.
	Bound *Arithmetic `parser:"('.' '.' ( (?= '(' | Word ('+' | '-' | '*' | '%' | '^' | '(' | 'div' | 'mod')) @@"`
	Last  *Name       `parser:"         | @@ ))?"`
}

// IsRange reports whether the item has two ends.
func (it *Item) IsRange() bool { return it.Last != nil || it.Bound != nil }

// IsPlain reports whether the item is one token.
func (it *Item) IsPlain() bool { return !it.IsRange() && it.First.Index == nil }

// Span covers all of the item.
func (it *Item) Span() Span {
	switch {
	case it.Last != nil:
		return it.First.Span().Through(it.Last.Span())
	case it.Bound != nil:
		return it.First.Span().Through(it.Bound.Span())
	}
	return it.First.Span()
}

// Name is a state or a symbol: a token, a token with an index as in q[i], or an index alone as in [i].
type Name struct {
	Token Token  `parser:"( @(Word | String | Compound)"`
	Index *Index `parser:"  ((?= Subscript) @@)? | (?= Computed) @@ )"`
}

// Index is `[i, j+1]`.
type Index struct {
	Open    Token         `parser:"@(Subscript | Computed)"`
	Numbers []*Arithmetic `parser:"@@ (',' @@)*"`
	Close   Token         `parser:"@']'"`
}

// IsWord reports whether n is a word alone, which may have a meaning of its own as eps does.
func (n *Name) IsWord() bool { return n.Index == nil && IsWord(n.Token) }

// Span covers all of n.
func (n *Name) Span() Span {
	switch {
	case n.Index == nil:
		return spanOfOne(n.Token)
	case Present(n.Token):
		return SpanOf(n.Token, n.Index.Close)
	}
	return SpanOf(n.Index.Open, n.Index.Close)
}
