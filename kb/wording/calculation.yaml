undefined:
  en: "`{expression}` has no value with these inputs"
  es: "`{expression}` no tiene valor con estos datos"
no_solution:
  en: "no {quantity} satisfies the equations"
  es: "ningún valor de {quantity} satisface las ecuaciones"
does_not_apply:
  en: "this element has no {quantity}"
  es: "este elemento no tiene {quantity}"
empty_group:
  en: the element has no {group}
  es: el elemento no tiene {group}
