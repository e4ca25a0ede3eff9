// How wide things must be so that they stay on the page. A template calls these, and decides the look.

#let settings = json("/gulp-hdoc/settings.json")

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

// The width of a wide letter, in em.
#let letter = 0.66

// Widths between the floors and the least that fill the room, with the widest cut down first. Gives that bound too.
#let capped(floors, least, room) = {
  let at(cap) = floors.zip(least).map(((floor, width)) => calc.max(floor, calc.min(width, cap)))
  let (low, high) = (0, calc.max(..least))
  for _ in range(20) {
    let cap = (low + high) / 2
    if at(cap).sum() > room { high = cap } else { low = cap }
  }
  (at(low), low)
}

// The columns of a table, from the least and the most that each could use, in em, and the author's shares in percent.
// `words` is what each needs for its plain words and numbers, and `firm` for its numbers and a syllable or two.
// Gives their `widths`, the `scale` of the text, the length of the `longest` name that fits, if some do not, and
// whether it `divides` plain words of more than that length too.
#let fit-columns(least, most, shares, share, room, words: none, firm: none) = {
  let (least, most) = (numbers(least), numbers(most))
  // Without them, each column is left room for a date.
  let firm = if firm == none { least.map(width => calc.min(width, 7)) } else { numbers(firm) }
  let words = if words == none { least } else { numbers(words) }
  let line = room / 1em.to-absolute()
  // The text shrinks a little before names are cut, more before words are divided, and as far as it must for numbers.
  let scale = calc.min(calc.clamp(line / least.sum(), 0.78, 1), calc.max(line / words.sum(), 0.66), line / firm.sum())
  let line = line / scale
  let full = if share == none { line } else { calc.clamp(line * float(share) / 100, calc.min(least.sum(), line), line) }
  let (longest, divides) = (none, words.sum() > line + 0.01)
  let widths = if least.sum() > line + 0.01 {
    let (widths, cap) = capped(if divides { firm } else { words }, least, line + 0.001)
    longest = calc.max(1, calc.floor((calc.max(cap, 4) - 1.1) / letter))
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
  (widths: widths.map(width => width * scale * 1em.to-absolute()), scale: scale, longest: longest, divides: divides)
}

// A number, a date or a version, as `lib/writers/pdf/passes/numbers.ts` knows them, or else a word.
#let atom = regex(
  "[(\\[“\"]?(?:([-+−±$€£¥]{0,2}[v.]?\d+(?:(?:[.:/'’٫٬T+-]|[eE][-+−]?|[-/]\p{L}{3}[-/])\d+|,\d{2,3}\b)*(?:,\d+)?"
    + "(?:-?(?:alpha|beta|dev|pre|rc)\.?\d*\b)?)|[\p{L}\p{M}]+)[^\p{L}\p{N}\s]{0,2}",
)

// A word that may be too wide, at its syllables. If Typst finds too few, it starts a line and may be cut after any letter,
// with a hyphen unless it is code.
#let divided(word, longest) = context {
  let pieces = measure(word).width / (longest * letter * text.size)
  if pieces <= 1 { return word }
  let letters = word.clusters()
  let is-code = settings.hyphenate and text.hyphenate == false
  if is-code or letters.len() < 4 or word.match(regex("\p{Ll}|\p{Lu}")) == none { return box(letters.join(box())) }
  let depth(body) = measure(body, width: 0pt).height + par.leading.to-absolute()
  let syllables = calc.round(depth(word) / depth("x"))
  if syllables >= pieces * 1.2 { word } else {
    box(letters.first() + letters.slice(1, -1).join("\u{ad}") + letters.last())
  }
}

// Lets each run of more than so many letters break between its words and numbers. A number is never cut, and a word of
// a usual length only if it `divides` them.
#let breaking(longest, body, divides: true) = if longest == none { body } else {
  let longest = calc.max(longest, 2)
  show regex("\S{" + str(longest + 1) + ",}"): run => {
    let (pieces, done) = ((), 0)
    for (start, end, text, captures) in run.text.matches(atom) {
      let is-whole = captures.first() != none or text.clusters().len() <= if divides { longest } else { 20 }
      pieces += run.text.slice(done, start).clusters() + (if is-whole { text } else { divided(text, longest) },)
      done = end
    }
    (pieces + run.text.slice(done).clusters()).join(box())
  }
  body
}

// The `scale` at which the runs of a listing are set, and the `columns` that then fit. It shrinks only if no line then wraps.
#let fit-listing(runs, room) = {
  let columns = room / measure("0").width
  let widest = calc.max(1, ..runs.map(run => run.columns))
  let scale = if widest <= columns { 1 } else if columns / widest >= 0.84 { columns / widest * 0.999 } else { 0.92 }
  (scale: scale, columns: columns / scale)
}
