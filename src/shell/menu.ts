/** Closes the menu of a narrow screen when the focus moves on, since it would cover what is focused next. */
export function watchMenu(menu: HTMLElement): void {
  menu.addEventListener('focusout', ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !menu.contains(relatedTarget)) menu.togglePopover(false);
  });
}
