/** The browser's own dragging, within one exercise. */
export class Dragging<Item> {
  #held: Item | undefined;

  /** To drag the element is to drag the item. */
  from(handle: HTMLElement, item: Item): void {
    handle.draggable = true;
    handle.addEventListener('dragstart', (event) => {
      event.stopPropagation();
      // With plain text, a drop outside the page would start a search.
      event.dataTransfer?.setData('application/x-hdoc-label', '');
      this.#held = item;
      handle.classList.add('held');
    });
    handle.addEventListener('dragend', () => {
      this.#held = undefined;
      handle.classList.remove('held');
    });
  }

  onto(place: HTMLElement, drop: (item: Item) => void): void {
    const hover = (event: DragEvent): void => {
      if (this.#held === undefined) return;
      event.preventDefault();
      place.classList.add('under');
    };
    place.addEventListener('dragenter', hover);
    place.addEventListener('dragover', hover);
    place.addEventListener('dragleave', () => place.classList.remove('under'));
    place.addEventListener('drop', (event) => {
      const item = this.#held;
      if (item === undefined) return;
      event.preventDefault();
      // A handle that the drop takes out of the page hears no dragend.
      this.#held = undefined;
      place.classList.remove('under');
      drop(item);
      place.dispatchEvent(new Event('input', { bubbles: true }));
    });
  }
}
