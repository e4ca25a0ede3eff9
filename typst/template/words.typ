// Links, notes and the other things within a sentence.

#import "/gulp-hdoc/pages.typ": linked
#import "theme.typ": link-color

#let cross-reference(to: none, body) = linked(to, text(fill: link-color, body))
#let web-link(url: none, body) = link(url, text(fill: link-color, hyphenate: false, body))
#let foot-note(mark: "", body) = footnote(numbering: (..) => mark, body)
#let interface(body) = text(weight: "semibold", body)
#let small(body) = text(0.85em, body)
#let ruby-text(body) = text(0.7em, "(" + body + ")")
#let gap(body) = box(width: 6em, stroke: (bottom: 0.5pt), outset: (bottom: 0.25em), text(0.8em, body))
#let line-break(_) = linebreak()
#let may-break(_) = box()
#let whole-word(body) = box(body)

#let language(lang: none, region: none, dir: none, body) = {
  set text(lang: lang, region: region) if lang != none
  set text(dir: if dir == "rtl" { rtl } else { ltr }) if dir != none
  body
}
