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
#let undivided-name(body) = text(hyphenate: false, body)

#let language(lang: none, region: none, dir: none, body) = {
  set text(lang: lang, region: region) if lang != none
  set text(dir: if dir == "rtl" { rtl } else { ltr }) if dir != none
  body
}

// Chinese and Japanese have no italics, and mark each character with a dot.
#let dotted(body) = {
  show regex("[\p{Han}\p{Hiragana}\p{Katakana}ー]+"): run => context {
    let dots = (thickness: 0.17em, cap: "round", dash: (array: (0pt, 1em), phase: 0.5em))
    if text.lang == "ja" { overline(stroke: dots, offset: -1.02em, evade: false, run) } else {
      underline(stroke: dots, offset: 0.3em, evade: false, run)
    }
  }
  body
}

// Many of their fonts have no bold either, and then each character gets an outline.
#let thickened(body) = {
  show regex("[\p{Han}\p{Hiragana}\p{Katakana}ー]+"): run => context {
    let ink(weight) = measure(text(size: 100pt, weight: weight, top-edge: "bounds", bottom-edge: "bounds", run.text.first()))
    if ink(100) == ink(700) { text(stroke: 0.035em + text.fill, run) } else { run }
  }
  body
}
