// Where a formula stands. Its parts are in /gulp-hdoc/formulas.typ.

#import "/gulp-hdoc/fitting.typ": shrunk

// One that is a little too wide shrinks, and one that is far too wide goes on in the next line if it can.
#let formula(alt: none, apart: none, divisible: none, body) = if alt == "" {
  // It has only space, or what is hidden.
  box(pdf.artifact(math.equation(body)))
} else if apart == none { math.equation(alt: alt, body) } else {
  block(width: 100%, spacing: 1.3em, layout(room => {
    let made = math.equation(block: true, alt: alt, body)
    set align(center)
    set par(justify: false)
    if divisible != none and measure(made).width > 1.25 * room.width {
      let lines = math.equation(alt: alt, math.display(body))
      if measure(lines, width: room.width).height > 1.5 * measure(lines).height { return align(center, lines) }
    }
    shrunk(made)
  }))
}
