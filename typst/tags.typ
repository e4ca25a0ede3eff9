// Tags that Typst gives only to what it lays out itself. The document calls these around the template's functions.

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
