// The index.

#import "/gulp-hdoc/pages.typ": page-ranges
#import "blocks.typ": para
#import "headings.typ": title-text
#import "theme.typ": link-color, settings

#let index(body) = columns(settings.columns.index.count, gutter: settings.columns.index.gap * 1em, {
  set text(0.92em)
  set par(justify: false, hanging-indent: 3em, leading: 0.5em, spacing: 0.55em)
  body
})
#let index-letter(body) = block(sticky: true, above: 1.5em, below: 0.8em, title-text(1.15, body))
#let index-entry(depth: "0", body) = para(h(int(depth) * 1em) + body)
#let index-separator(kind, usual) = settings.labels.at("index " + kind + "-separator", default: usual)
#let index-pages(places) = context for (at, range) in page-ranges(places, dash: index-separator("range", "–")).enumerate() {
  index-separator(if at == 0 { "term" } else { "number" }, ", ") + text(fill: link-color, range)
}
