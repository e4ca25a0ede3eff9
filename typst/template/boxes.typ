// Admonitions, and what has a caption.

#import "/gulp-hdoc/looks.typ": framed, lettered, look-at
#import "theme.typ": accent, leading, start-side

#let box-colors = (
  note: "#4c86d6",
  definition: "#4c86d6",
  question: "#4c86d6",
  tip: "#3a9d68",
  advice: "#3a9d68",
  important: "#9068d8",
  emphasis: "#9068d8",
  warning: "#dd8a1e",
  caution: "#dd8a1e",
  danger: "#d9534f",
)

#let admonition(kind: "", look: none, body) = {
  let color = rgb(box-colors.at(kind, default: "#8a8f98"))
  show smallcaps: set text(fill: color.darken(35%))
  framed(
    look-at(look),
    leading,
    width: 100%,
    spacing: 1.3em,
    inset: (x: 0.95em, y: 0.85em),
    fill: color.lighten(92%),
    stroke: ((start-side): 2.2pt + color),
    lettered(look-at(look), body),
  )
}

// A figure, a table or an example, with its caption.
#let display(kind: "", caption: none, below: none, whole: none, body) = {
  let is-centred = whole != none or kind in ("equation", "informalequation")
  show figure: set block(breakable: true)
  show figure: set align(start)
  show figure: it => block(width: 100%, spacing: 1.5em, breakable: whole == none, {
    if below == none { it.caption }
    it.body
    if below != none { it.caption }
  })
  show figure.caption: it => block(width: 100%, sticky: below == none, spacing: 0.85em, {
    set par(justify: false)
    align(
      if is-centred { center } else { start },
      text(0.94em, weight: "bold", fill: accent, hyphenate: false, it.body),
    )
  })
  figure(kind: "display", supplement: none, numbering: none, outlined: false, caption: caption, body)
}
