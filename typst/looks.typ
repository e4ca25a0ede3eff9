// What the properties of a print layer come to. A call names its look by its place in `settings.looks`.

#let settings = json("/gulp-hdoc/settings.json")
#let sides = ("top", "right", "bottom", "left")
#let length-of((pt, em)) = pt * 1pt + em * 1em
// To Typst a line reaches from its baseline to the top of its capitals, and to XSL-FO further both ways.
#let capitals = 0.65em

#let some(look, ..readers) = {
  let made = (:)
  for (name, (key, read)) in readers.named() { if key in look { made.insert(name, read(look.at(key))) } }
  made
}

#let stroke-of(look, side) = {
  let style = look.at("stroke-" + side)
  if style != "none" {
    (
      thickness: length-of(look.at("rule-" + side, default: (1, 0))),
      paint: rgb(look.at("paint-" + side, default: "#000")),
      dash: if style in ("dotted", "dashed") { style } else { "solid" },
    )
  }
}

#let by-side(look, prefix, read) = sides.filter(side => prefix + side in look).map(side => (side, read(side))).to-dict()

#let compile(look) = {
  let same(value) = value
  let frame = some(look, fill: ("fill", fill => if fill != "none" { rgb(fill) }), sticky: ("sticky", same))
  frame += some(look, breakable: ("whole", whole => not whole))
  let strokes = by-side(look, "stroke-", side => stroke-of(look, side))
  if strokes.len() > 0 { frame.stroke = strokes }
  let align = look.at("align", default: none)
  (
    text: some(
      look,
      font: ("font", same),
      size: ("size", length-of),
      weight: ("weight", same),
      style: ("slant", same),
      fill: ("colour", rgb),
      tracking: ("tracking", length-of),
      hyphenate: ("hyphenate", same),
    ),
    par: some(
      look,
      justify: ("align", align => align == "justify"),
      leading: ("height", height => length-of(height) - capitals),
      first-line-indent: ("first", first => (amount: length-of(first), all: true)),
    ),
    align: if align != none { (left: left, right: right, center: center, end: end).at(align, default: start) },
    marks: (
      if look.at("caps", default: false) { smallcaps },
      (uppercase: upper, lowercase: lower).at(look.at("case", default: ""), default: none),
      (underline: underline, overline: overline, line-through: strike).at(look.at("line", default: ""), default: none),
      (sub: sub, super: super).at(look.at("shift", default: ""), default: none),
    ).filter(mark => mark != none),
    frame: frame,
    inset: by-side(look, "inset-", side => length-of(look.at("inset-" + side)) + if side in ("top", "bottom") { 0.25em } else { 0em }),
    // DocBook XSL indents its text, and a layer takes that back with a negative margin.
    indent: by-side(look, "", side => length-of(look.at(side).map(part => calc.max(part, 0)))),
    space: some(look, above: ("above", length-of), below: ("below", length-of)),
  )
}

#let (plain, ..looks) = ((:), ..settings.looks).map(compile)
#let look-at(place) = if place == none { plain } else { looks.at(int(place)) }

#let lettered(look, body) = {
  set text(..look.text)
  look.marks.fold(body, (made, mark) => mark(made))
}

#let set-out(look, body) = {
  set par(..look.par)
  set align(look.align) if look.align != none
  body
}

// `leading` is the gap between two lines, to which XSL-FO adds its spaces.
#let spaced(look, leading, body) = {
  if "above" in look.space { v(leading + look.space.above, weak: true) }
  body
  if "below" in look.space { v(leading + look.space.below, weak: true) }
}

// A block with the usual arguments, but for what the look says.
#let framed(look, leading, body, ..usual) = if look == plain { block(..usual, body) } else {
  let own = usual.named().at("inset", default: 0pt)
  let own = if type(own) == dictionary { own } else { (x: own, y: own) }
  let inset = (:)
  for (side, axis) in sides.zip(("y", "x", "y", "x")) {
    let padding = look.inset.at(side, default: own.at(side, default: own.at(axis, default: 0pt)))
    inset.insert(side, padding + look.indent.at(side, default: 0pt))
  }
  let outset = look.indent.pairs().map(((side, indent)) => (side, -indent)).to-dict()
  spaced(look, leading, block(..usual, width: 100%, inset: inset, outset: outset, ..look.frame, set-out(look, body)))
}
