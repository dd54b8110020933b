id: hazen-williams-new-pipe
version: 1.0.0
title: {en: Hazen-Williams C of new iron and concrete pipe (EPANET), es: C de Hazen-Williams de tubos nuevos de fundición y hormigón (EPANET)}
source: {id: epanet-manual, at: Roughness Coefficients for New Pipe}
gives: {quantity: hazen_williams_c}
note:
  en: The other rows of the source are in the table `hazen-williams`.
  es: Las demás filas de la fuente están en la tabla `hazen-williams`.
axes:
  material: {vocabulary: materials, meaning: {en: pipe material, es: material del tubo}}
rows:
  - [cast_iron, [130, 140]]
  - [concrete,  [120, 140]]
examples:
  - {material: fundición, expect: 135}  # the middle of its range
