// Looks that the document or its layer asks for.

#import "/gulp-hdoc/looks.typ": framed, lettered, look-at, set-out, spaced
#import "theme.typ": leading

// What the `style` of an element asks for.
#let styled(color: none, background: none, weight: none, slant: none, line: none, side: none, apart: none, body) = {
  set text(fill: rgb(color)) if color != none
  set text(weight: weight) if weight != none
  set text(style: slant) if slant != none
  set align((left: left, right: right, center: center, start: start, end: end).at(side)) if side != none
  set par(justify: false) if side != none
  let made = if line == "underline" { underline(body) } else if line != none { strike(body) } else { body }
  if background == none { made } else if apart == none { highlight(fill: rgb(background), made) } else {
    block(width: 100%, fill: rgb(background), inset: 0.6em, made)
  }
}

// What the properties of a print layer ask for.
#let looked(look: none, apart: none, body) = {
  let look = look-at(look)
  let made = lettered(look, body)
  if apart == none {
    if "fill" in look.frame or "stroke" in look.frame {
      highlight(fill: look.frame.at("fill", default: none), stroke: look.frame.at("stroke", default: none), made)
    } else { made }
  } else if look.frame.len() + look.inset.len() + look.indent.len() > 0 { framed(look, leading, made) } else {
    spaced(look, leading, set-out(look, made))
  }
}
