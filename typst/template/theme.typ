// The book's settings, and the colours and distances that the other files share.

#import "/gulp-hdoc/looks.typ": capitals

#let settings = json("/gulp-hdoc/settings.json")
#let base-size = settings.font-size * 1pt
#let is-book = settings.layout == "book"
#let start-side = if settings.rtl { "right" } else { "left" }
#let end-side = if settings.rtl { "left" } else { "right" }

#let accent = rgb("#1d3557")
#let gold = rgb("#e9b44c")
#let link-color = rgb("#14509a")
#let muted = luma(95)
#let hairline = 0.4pt + luma(185)
#let tint = rgb("#f4f5f7")
#let leading = if settings.line-height != none { settings.line-height * 1em - capitals } else if (
  settings.lang in ("ja", "ko", "zh", "ar", "fa", "ur", "hi", "th")
) { 0.9em } else { 0.62em }
#let spacing = leading + 0.48em
