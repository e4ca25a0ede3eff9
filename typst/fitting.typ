// How wide things must be so that they stay on the page. A template calls these, and decides the look.

// The content of a list with no items is not an array.
#let items-of(body) = if type(body) == array { body } else { () }

#let numbers(list) = list.split().map(float)

// Shrinks content that is wider than the line.
#let shrunk(body) = layout(room => {
  let width = measure(body).width
  if width <= room.width { body } else { scale(room.width / width * 100%, reflow: true, box(width: width, body)) }
})

// A picture's size: what it asks for, or its share of the line, and no more than there is room for.
#let picture-size(width, height, share, room) = {
  let ratio = float(width) / float(height)
  let wanted = if share == none { float(width) * 1pt } else { room.width * float(share) / 100 }
  let fitted = calc.min(wanted, room.width, calc.min(room.height * 0.84, page.height * 0.66) * ratio)
  (width: fitted, height: fitted / ratio)
}

// The least widths of some columns, none wider than lets them all fit. Gives that bound too.
#let capped(least, room) = {
  let (rest, count) = (room, least.len())
  for width in least.sorted() {
    if width * count > rest { break }
    (rest, count) = (rest - width, count - 1)
  }
  let cap = rest / calc.max(count, 1)
  (least.map(width => calc.min(width, cap)), cap)
}

// The columns of a table, from the least and the most that each could use, in em, and the author's shares in percent.
// Gives their `widths`, the `scale` of the text, and the length of the `longest` word that fits, if some do not.
#let fit-columns(least, most, shares, share, room) = {
  let (least, most) = (numbers(least), numbers(most))
  let line = room / 1em.to-absolute()
  // The text shrinks a little before words are broken, and further only if each column could not hold a few letters.
  let scale = calc.min(calc.clamp(line / least.sum(), 0.78, 1), line / least.map(width => calc.min(width, 4)).sum())
  let line = line / scale
  let full = if share == none { line } else { calc.clamp(line * float(share) / 100, calc.min(least.sum(), line), line) }
  let longest = none
  let widths = if least.sum() > line + 0.01 {
    let (widths, cap) = capped(least, line)
    longest = calc.max(1, calc.floor((cap - 1.1) / 0.66))
    widths
  } else if shares == none and most.sum() <= full {
    let stretch = if share != none or most.sum() > 0.7 * line { full / most.sum() } else { 1.12 }
    most.map(width => width * stretch)
  } else {
    // Each column gets what it must have. The rest goes by the author's wish, or so that the cells are about as deep.
    let wishes = if shares == none { most } else { numbers(shares).map(part => full * part / numbers(shares).sum()) }
    let lacks = wishes.zip(least).map(((wish, width)) => calc.max(wish - width, 0.001))
    let spare = full - least.sum()
    let weights = if shares == none { lacks.map(lack => calc.pow(lack, 0.65)) } else { lacks }
    let first = lacks.zip(weights).map(((lack, weight)) => calc.min(lack, spare * weight / weights.sum()))
    let left = lacks.zip(first).map(((lack, got)) => lack - got + 0.001)
    least.zip(first, left).map(((width, got, lack)) => width + got + (spare - first.sum()) * lack / left.sum())
  }
  (widths: widths.map(width => width * scale * 1em.to-absolute()), scale: scale, longest: longest)
}

// Lets each word of more than so many letters break anywhere.
#let breaking(longest, body) = if longest == none { body } else {
  show regex("\S{" + str(calc.max(longest, 2) + 1) + ",}"): word => word.text.clusters().join(box())
  body
}

// The `scale` at which the runs of a listing are set, and the `columns` that then fit. It shrinks only if no line then wraps.
#let fit-listing(runs, room) = {
  let columns = room / measure("0").width
  let widest = calc.max(1, ..runs.map(run => run.columns))
  let scale = if widest <= columns { 1 } else if columns / widest >= 0.84 { columns / widest * 0.999 } else { 0.92 }
  (scale: scale, columns: columns / scale)
}
