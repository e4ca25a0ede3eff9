// Pictures, sound, video and attached files.

#import "/gulp-hdoc/fitting.typ": picture-size
#import "theme.typ": hairline, settings

#let zone(left: "0", top: "0", width: "0", height: "0", body) = {
  let color = rgb("#b3400f")
  place(std.top + std.left, dx: float(left) * 1%, dy: float(top) * 1%, box(
    width: float(width) * 1%,
    height: float(height) * 1%,
    stroke: 1pt + color,
    {
      show text: set text(fill: white)
      place(std.top + std.left, box(width: 1.5em, fill: color, inset: (y: 0.25em), align(center, text(
        0.8em,
        weight: "bold",
        body,
      ))))
    },
  ))
}

// An empty `alt` says that a picture is only decoration.
#let drawn(file, alt, size) = {
  set text(font: settings.fonts.drawing)
  let made = image(file, alt: alt, fit: "contain", ..size)
  if alt == "" { pdf.artifact(made) } else { made }
}

#let picture(file: none, width: "1", height: "1", alt: none, share: none, side: none, zones) = block(
  width: 100%,
  breakable: false,
  layout(room => {
    let size = picture-size(width, height, share, room)
    align(
      if side == "left" { left } else if side == "right" { right } else { center },
      block(..size, drawn(file, alt, size) + zones),
    )
  }),
)

#let inline-picture(file: none, width: "1", height: "1", alt: none, _) = {
  box(baseline: 50% - 0.3em, drawn(file, alt, (width: float(width) * 1pt, height: float(height) * 1pt)))
}

// Sound, video, or a file that cannot be shown: in a sentence, and on its own.
#let file-card(body) = "[" + text(hyphenate: false, body) + "]"
#let file-note(body) = block(width: 100%, inset: (x: 0.9em, y: 0.75em), radius: 2pt, stroke: hairline, {
  set par(justify: false)
  text(hyphenate: false, body)
})

#let attachment(file: none, name: "", type: none, description: none, _) = {
  pdf.attach(
    "/" + name,
    read(file, encoding: none),
    relationship: "supplement",
    mime-type: type,
    description: description,
  )
}
