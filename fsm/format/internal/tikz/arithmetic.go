package tikz

import (
	"math"
	"strconv"
	"strings"

	"fsmfig/fsm/format/internal/file"
	"fsmfig/internal/texmacro"
)

const pointsPerCentimetre = 28.4528

// units has the points in each. Those that depend on the document are a 10-point article's.
var units = map[string]float64{
	"pt": 1, "bp": 1, "px": 1, "pc": 12, "mm": pointsPerCentimetre / 10, "cm": pointsPerCentimetre, "in": 72.27,
	"em": 10, "ex": 4.3, `\textwidth`: 345, `\linewidth`: 345, `\columnwidth`: 345, `\baselineskip`: 12,
}

var unaryFunctions = map[string]func(float64) float64{
	"sin":  func(x float64) float64 { return imag(heading(x)) },
	"cos":  func(x float64) float64 { return real(heading(x)) },
	"tan":  func(x float64) float64 { return math.Tan(x * math.Pi / halfTurn) },
	"sqrt": math.Sqrt, "abs": math.Abs, "int": math.Trunc, "round": math.Round, "floor": math.Floor, "ceil": math.Ceil,
}

var binaryFunctions = map[string]func(x, y float64) float64{
	"mod": math.Mod, "min": math.Min, "max": math.Max, "pow": math.Pow,
	"Mod": func(x, y float64) float64 { return x - y*math.Floor(x/y) },
	"div": func(x, y float64) float64 { return math.Trunc(x / y) },
}

// largestNumber is far past TeX's own, and keeps out infinities.
const largestNumber = 1e6

// calculation reads an expression as pgfmath does. A length is a number of points.
type calculation struct {
	cursor
	hasUnit, failed bool
	depth           int
}

func evaluate(expression string) (value float64, hasUnit, ok bool) {
	c := calculation{cursor: cursor{rest: expression}}
	value = c.sum()
	if c.failed || !c.atEnd() || !(math.Abs(value) < largestNumber) {
		return 0, false, false
	}
	return value, c.hasUnit, true
}

// numberOr returns the value of an expression, or else the fallback.
func numberOr(expression string, fallback float64) float64 {
	if value, _, ok := evaluate(expression); ok {
		return value
	}
	return fallback
}

// lengthOf returns centimetres. A bare number counts points.
func lengthOf(expression string) float64 { return numberOr(expression, 0) / pointsPerCentimetre }

// distanceOf returns centimetres. A bare number counts those.
func distanceOf(expression string) float64 {
	value, hasUnit, _ := evaluate(expression)
	if hasUnit {
		return value / pointsPerCentimetre
	}
	return value
}

func spellNumber(value float64) string {
	const precision = 1e5
	return strconv.FormatFloat(math.Round(value*precision)/precision+0, 'f', -1, 64)
}

func (c *calculation) sum() float64 {
	value := c.product()
	for {
		switch {
		case c.accept("+"):
			value += c.product()
		case c.accept("-"):
			value -= c.product()
		default:
			return value
		}
	}
}

func (c *calculation) product() float64 {
	value := c.power()
	for {
		switch {
		case c.accept("*"):
			value *= c.power()
		case c.accept("/"):
			value /= c.power()
		default:
			return value
		}
	}
}

func (c *calculation) power() float64 {
	value := c.operand()
	if c.accept("^") {
		return math.Pow(value, c.operand())
	}
	return value
}

func (c *calculation) operand() float64 {
	c.depth++
	defer func() { c.depth-- }()
	switch {
	case c.depth > file.MaxDepth:
		c.failed = true
		return 0
	case c.accept("-"):
		return -c.operand()
	case c.accept("+"):
		return c.operand()
	case c.accept("("):
		return c.sumUpTo(")") * c.unit()
	case c.accept("{"):
		return c.sumUpTo("}") * c.unit()
	case texmacro.IsLetter(c.peek()):
		return c.function(c.takeWhile(texmacro.IsLetter))
	case c.peek() == '\\':
		return c.unit()
	}
	digits := c.takeWhile(func(b byte) bool { return isDigit(b) || b == '.' })
	value, err := strconv.ParseFloat(digits, 64)
	c.failed = c.failed || err != nil
	return value * c.unit()
}

func (c *calculation) sumUpTo(closing string) float64 {
	value := c.sum()
	if !c.accept(closing) {
		c.failed = true
	}
	return value
}

// unit reads the unit that is next, and returns its points, or else 1.
func (c *calculation) unit() float64 {
	length := len("pt")
	if name := c.nextCommand(); name != "" {
		length = 1 + len(name)
	}
	points, known := units[strings.ToLower(c.rest[:min(length, len(c.rest))])]
	if !known {
		return 1
	}
	c.take(length)
	c.hasUnit = true
	return points
}

func (c *calculation) function(name string) float64 {
	if name == "pi" {
		return math.Pi
	}
	if f := unaryFunctions[name]; f != nil && c.accept("(") {
		return f(c.sumUpTo(")"))
	}
	if f := binaryFunctions[name]; f != nil && c.accept("(") {
		first := c.sumUpTo(",")
		return f(first, c.sumUpTo(")"))
	}
	c.failed = true
	return 0
}
