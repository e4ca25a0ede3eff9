// What a screen reader needs, whatever the look. The document calls most of these around the template's functions.

// A real space, so that the number and the title are not read as one word.
#let number-gap = " " + h(0.25em)

// An outline of Typst's own would be empty in the first layout, and cost another. So this one finds nothing, and the
// entries take the place of its list, which has the tag.
#let tagged-contents(entries) = {
  show [].func(): parts => {
    let (title, list) = (parts.children.at(0, default: []), parts.children.at(-1, default: []))
    if title.func() != heading or title.body != [tagged] { return parts }
    show <tagged-contents>: entries
    [#list<tagged-contents>]
  }
  outline(title: [tagged], target: <no-such-label>)
}

#let tagged-entry(level: "1", body) = {
  show outline.entry: body
  outline.entry(int(level), [])
}

// A heading that is neither a bookmark nor in the contents.
#let tagged-heading(level: "1", title: "", body) = context {
  // A heading would have the size of the book's text, and not that of the text around it.
  show heading: text(text.size, body)
  heading(level: int(level), numbering: none, outlined: false, bookmarked: false, title)
}

// Typst takes a figure that holds no tag for a picture, which must have a text alternative.
#let no-picture(_) = place(pdf.artifact(box()))
