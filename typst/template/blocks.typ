// Paragraphs, and the plain blocks.

#import "theme.typ": hairline, start-side

// Typst's own `par` would drop any block in it.
#let para(body) = parbreak() + body + parbreak()

#let kept-with-next(body) = block(width: 100%, sticky: true, body)
#let indented(body) = block(width: 100%, inset: ((start-side): 1.5em), body)
#let centred(body) = align(center, body)
#let small-print(body) = block(width: 100%, text(0.9em, body))
#let legend(body) = block(width: 100%, above: 0.8em, align(center, {
  set par(justify: false)
  text(0.92em, style: "italic", weight: "regular", body)
}))
#let attribution(body) = align(end, text(style: "normal", body))
#let hanging(body) = {
  set par(hanging-indent: 2em, justify: false)
  para(body)
}
#let synopsis(body) = {
  set text(hyphenate: false)
  hanging(body)
}
#let answer-pointer(body) = align(end, text(0.92em, style: "italic", body))
#let stamp(body) = block(sticky: true, width: 100%, align(end, box(stroke: rgb("#d9480f"), inset: 0.4em, text(
  fill: rgb("#d9480f"),
  weight: "bold",
  upper(body),
))))
#let rule(_) = line(length: 100%, stroke: hairline)

#let quotation(kind: "", body) = {
  set text(style: "italic") if kind == "epigraph"
  show quote: it => block(
    width: 100%,
    spacing: 1.3em,
    inset: (x: 1.2em, y: 0.2em),
    stroke: ((start-side): 1.5pt + luma(205)),
    it.body,
  )
  quote(block: true, body)
}
