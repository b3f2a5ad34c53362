/** Screen readers go by the attribute, and the page by the property. */
export function setSelected(option: HTMLOptionElement, isSelected: boolean): void {
  option.selected = isSelected;
  if (isSelected) option.setAttribute('selected', 'selected');
  else option.removeAttribute('selected');
}
