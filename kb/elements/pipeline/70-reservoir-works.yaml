# These inputs describe a pipeline that is the inlet or outlet of a reservoir.

inputs:
  closures:
    title: {en: closures in series on each conduit, es: cierres en serie en cada conducto}
    kind: count
    range: [0, 10]
  bulkhead: {title: {en: can be bulkheaded upstream, es: se puede ataguiar aguas arriba}, kind: flag}
  used_as_intake: {title: {en: also used as an intake, es: se usa también como toma}, kind: flag}
  dike_crossing:
    title: {en: crossing of the dike, es: paso del dique}
    choices:
      none: {en: does not cross it, es: no lo atraviesa, aliases: [ninguno]}
      bare: {en: in direct contact with the fill, es: en contacto directo con el relleno, aliases: [desnudo, directo]}
      sleeve: {en: inside a larger pipe, es: dentro de otro tubo mayor, aliases: [camisa, encamisado]}
      gallery: {en: in a gallery, es: en galería, aliases: [galería]}
      concreted_trench: {en: in a concreted trench in the foundation, es: en zanja hormigonada en el cimiento, aliases: [zanja hormigonada]}
