# The works that tables, formulas and rules cite. `opened` is the copy that was read.
version: 1.2.0
sources:
  uncuyo-2021:
    title: Hidráulica General, Unidad V
    reference: Infante et al., Singularidades en contorno cerrado, Universidad Nacional de Cuyo, 2021
    opened:
      en: Text extracted from the course notes, without their figures
      es: Texto extraído de los apuntes, sin sus figuras
  hidraulica-basica:
    title: Hidráulica básica
    reference:
      en: R. González Igualada, course notes on urban water supply and sewerage
      es: R. González Igualada, apuntes de abastecimiento y saneamiento urbanos
    opened:
      en: Text extracted from the course notes, without their figures
      es: Texto extraído de los apuntes, sin sus figuras
  saneamiento-urbano:
    title: Revisión de hidráulica aplicada
    reference:
      en: Course notes on urban sewerage, no author given
      es: Apuntes de saneamiento urbano, sin autor
    opened:
      en: Text extracted from the course notes, without their figures
      es: Texto extraído de los apuntes, sin sus figuras
  torrent:
    title: Discusión de las fórmulas de rugosidad
    reference: L. Torrent
    opened:
      en: Text extracted from the article, without its charts
      es: Texto extraído del artículo, sin sus gráficos
  mostrakas:
    title: Balsa de Mostrakas, Apéndice 9.4
    reference:
      en: Canal de Navarra, phase 2, Anejo 9
      es: Canal de Navarra, segunda fase, Anejo 9
    opened:
      en: Text extracted from the calculation annex, without its figures
      es: Texto extraído del anejo de cálculo, sin sus figuras
  chow-1959:
    title: Chow, Open-Channel Hydraulics
    reference:
      en: V. T. Chow, 1959, as reproduced in the R package iemiscdata 1.0.3 after the FishXing manual
      es: V. T. Chow, 1959, según lo reproduce el paquete de R iemiscdata 1.0.3 a partir del manual de FishXing
    opened: GitHub cran/iemiscdata, data/npartfull.rda and data/nchannel.rda
    second_hand: true
  hec-22:
    title: {en: "FHWA HEC-22, 4th edition", es: "FHWA HEC-22, 4.ª edición"}
    reference: Urban Drainage Design Manual, Federal Highway Administration, 2024
    opened: GitHub samuel-kreimeyer/hec22 at 84dd71857037, reference/chapters
  hds-5:
    title: {en: "FHWA HDS-5, 2nd edition", es: "FHWA HDS-5, 2.ª edición"}
    reference: Normann, Houghtalen and Johnston, Hydraulic Design of Highway Culverts, FHWA-NHI-01-020, 2001
    opened:
      en: Text extracted without its figures, in GitHub SWMMEnablement/SWMM_MD_Documents at 2a8b10b33737, culvert_designhds5_03r.docx.md
      es: Texto extraído sin sus figuras, en GitHub SWMMEnablement/SWMM_MD_Documents en 2a8b10b33737, culvert_designhds5_03r.docx.md
  swmm-roadway:
    title: {en: SWMM's roadway weir, es: Vertedero de carretera de SWMM}
    reference: United States Environmental Protection Agency, after report FHWA/RD-86/108
    opened: GitHub USEPA/Stormwater-Management-Model at 01abb4007de6, src/solver/roadway.c
  iapws-95:
    title: IAPWS-95
    reference:
      en: Properties of liquid water at 101.325 kPa, computed with the Python package iapws 1.5.5
      es: Propiedades del agua líquida a 101,325 kPa, calculadas con el paquete de Python iapws 1.5.5
    second_hand: true
  hamilton-smith:
    title: Hamilton Smith, Hydraulics
    reference:
      en: Hamilton Smith, 1886, as abridged in Encyclopaedia Britannica, 11th edition, volume 14, "Hydraulics"
      es: Hamilton Smith, 1886, según el resumen de la Encyclopaedia Britannica, 11.ª edición, tomo 14, «Hydraulics»
    opened:
      en: GitHub gutenbergbooks/40538 at 5e80bae6be5e, 40538-0.txt, a volunteer transcription
      es: GitHub gutenbergbooks/40538 en 5e80bae6be5e, 40538-0.txt, transcripción de voluntarios
    second_hand: true
  ogee-chart:
    title: {en: "Chart of the ogee crest's coefficient", es: "Gráfico del coeficiente del vertedero de perfil estricto"}
    reference:
      en: An uncaptioned chart, probably the USBR's; read by a language model to about ±0.002
      es: Un gráfico sin leyenda, probablemente del USBR; leído por un modelo de lenguaje con un error de unos ±0,002
    opened: GitHub dustykat/ce-5361-webroot, OgeeSpillwayEquation.xlsx
    second_hand: true
  rapid-city:
    title: {en: "Rapid City drainage manual, Fig. 4-8", es: "Manual de drenaje de Rapid City, fig. 4-8"}
    reference:
      en: A fit to the USBR curve for the type VI impact basin, as a third party's notes give it
      es: Un ajuste a la curva del USBR para el cuenco de impacto tipo VI, según las notas de un tercero
    opened: GitHub cptnconservativ/MasterFLOW
    second_hand: true
  co-ras-2017:
    title: RAS, Resolución 0330 de 2017
    reference:
      en: Ministerio de Vivienda, Ciudad y Territorio, Colombia; compiled with Resoluciones 799 and 908 of 2021
      es: Ministerio de Vivienda, Ciudad y Territorio, Colombia; compilada con las Resoluciones 799 y 908 de 2021
    opened: GitHub taylee9809/sewage_design at 525ba5bc9ea6, criteria/clauses/colombia_ras.jsonl
  pe-rne-os-070:
    title: RNE OS.070
    reference: Reglamento Nacional de Edificaciones del Perú, Redes de aguas residuales; D.S. 010-2009-VIVIENDA
    opened: GitHub gonmor4000/verificador-vivienda-minima at 0d433a38f863, rne/normas/OS070.js
  pe-rne-os-080:
    title: RNE OS.080
    reference: Reglamento Nacional de Edificaciones del Perú, Estaciones de bombeo de aguas residuales; D.S. 011-2006-VIVIENDA
    opened: GitHub gonmor4000/verificador-vivienda-minima at e180a93f3d10, rne/normas/OS080.js
  pe-rne-ce-040:
    title: RNE CE.040
    reference: Reglamento Nacional de Edificaciones del Perú, Drenaje pluvial; R.M. 126-2021-VIVIENDA
    opened: GitHub gonmor4000/verificador-vivienda-minima at 0d433a38f863, rne/normas/CE040.js
  pe-rne-os-050:
    title: RNE OS.050
    reference: Reglamento Nacional de Edificaciones del Perú, Redes de distribución de agua para consumo humano; D.S. 010-2009-VIVIENDA
    opened: GitHub gonmor4000/verificador-vivienda-minima at e180a93f3d10, rne/normas/OS050.js
  pe-rne-os-010:
    title: RNE OS.010
    reference: Reglamento Nacional de Edificaciones del Perú, Captación y conducción de agua para consumo humano; D.S. 011-2006-VIVIENDA
    opened: GitHub gonmor4000/verificador-vivienda-minima at e180a93f3d10, rne/normas/OS010.js
  pe-rne-os-100:
    title: RNE OS.100
    reference: Reglamento Nacional de Edificaciones del Perú, Consideraciones básicas de diseño de infraestructura sanitaria; D.S. 011-2006-VIVIENDA
    opened: GitHub gonmor4000/verificador-vivienda-minima at e180a93f3d10, rne/normas/OS100.js
  do-inapa-2018:
    title: Reglamento Técnico del INAPA
    reference: Reglamento Técnico para Diseño de Obras e Instalaciones Hidro-Sanitario del INAPA, DIG-PO-001, versión 01, República Dominicana, 2018
    opened: GitHub dashy2004/CDCRD-Digital at fd3c3c6f6d84, corpus-inapa/datos/DIG-PO-001_v01_2018-07-04/corpus.json
  mx-mapas-20:
    title: MAPAS, libro 20
    reference: Comisión Nacional del Agua, México, Manual de Agua Potable, Alcantarillado y Saneamiento, Alcantarillado Sanitario
    opened: GitHub wolyf/web at 0384cf6e74bf, manuales-conagua/datos/libros/libro-20.json
  mx-mapas-19:
    title: MAPAS, libro 19
    reference: Comisión Nacional del Agua, México, Manual de Agua Potable, Alcantarillado y Saneamiento, Drenaje Pluvial Urbano
    opened: GitHub wolyf/web at 0384cf6e74bf, manuales-conagua/datos/libros/libro-19.json
  br-nbr-9649:
    title: ABNT NBR 9649:1986
    reference:
      en: Projeto de redes coletoras de esgoto sanitário, as the notes of several design programs report it
      es: Projeto de redes coletoras de esgoto sanitário, según lo recogen las notas de varios programas de diseño
    opened:
      en: The design notes of the Total Civil sewer program; GitHub wilkercarneiro/RTKConverte at b5ca22c1d58a, src/lib/loteamento/infra
      es: Las notas de diseño del programa de alcantarillado de Total Civil; GitHub wilkercarneiro/RTKConverte en b5ca22c1d58a, src/lib/loteamento/infra
    second_hand: true
  pt-dr-23-95:
    title: Decreto Regulamentar n.º 23/95
    reference: Regulamento Geral dos Sistemas Públicos e Prediais de Distribuição de Água e de Drenagem de Águas Residuais, Diário da República 194/1995, Série I-B
    opened: GitHub legalize-dev/legalize-pt at 2f365e268c5c, pt/1995/DRE-1995-23-431873.md
  us-il-370:
    title: 35 Ill. Adm. Code 370
    reference: Illinois Recommended Standards for Sewage Works, Illinois Environmental Protection Agency, 1997
    opened:
      en: The opening of each section, on ilga.gov, regulations.justia.com and ilrules.elaws.us, in copies of 2024
      es: El comienzo de cada sección, en ilga.gov, regulations.justia.com e ilrules.elaws.us, en copias de 2024
  us-wi-nr-811:
    title: Wis. Adm. Code NR 811
    reference: Requirements for the Operation and Design of Community Water Systems, Wisconsin Department of Natural Resources, 2024
    opened: {en: "Excerpts, on docs.legis.wisconsin.gov", es: "Fragmentos, en docs.legis.wisconsin.gov"}
  in-cpheeo-2013:
    title: {en: "CPHEEO sewerage manual, 2013", es: "Manual de alcantarillado de la CPHEEO, 2013"}
    reference:
      en: Central Public Health and Environmental Engineering Organisation, India; engineering part, chapter 3
      es: Central Public Health and Environmental Engineering Organisation, India; parte de ingeniería, capítulo 3
    opened: GitHub taylee9809/sewage_design at 525ba5bc9ea6, criteria/clauses/cpheeo_2013.jsonl
  es-rd-264-2021:
    title: Real Decreto 264/2021
    reference: Normas técnicas de seguridad para las presas y sus embalses, BOE-A-2021-5867
    opened: GitHub legalize-dev/legalize-es at 9a84767e1731, es/BOE-A-2021-5867.md
  hi-data-library:
    title: Hydraulic Institute, Engineering Data Library
    opened: GitHub hydraulic-institute/edb at f1aaddd, source/
  epanet:
    title: EPANET 2.3
    reference: {en: "The engine of the US EPA and Open Water Analytics", es: "El motor de la EPA de EE. UU. y de Open Water Analytics"}
    opened: {en: "Its source code, version 2.3.6, in the Python package epanet-plus 0.3.1", es: "Su código fuente, versión 2.3.6, en el paquete de Python epanet-plus 0.3.1"}
  swmm:
    title: SWMM 5.2
    reference: {en: "The engine and user's manual of the US EPA", es: "El motor y el manual de usuario de la EPA de EE. UU."}
    opened:
      en: The engine, version 5.2.4, in the Python package swmm-toolkit; a copy on GitHub of the manual's "Troubleshooting Results"
      es: El motor, versión 5.2.4, en el paquete de Python swmm-toolkit; una copia en GitHub de «Troubleshooting Results», del manual
  epanet-manual:
    title: {en: EPANET 2.2 User Manual, es: Manual de usuario de EPANET 2.2}
    reference: United States Environmental Protection Agency
    opened: GitHub USEPA/EPANET2.2 at c5339691b8da, User_Manual/docs/3_network_model.rst
  weisbach-valves:
    title: {en: Weisbach's measurements of valves, es: Medidas de Weisbach en válvulas}
    reference:
      en: J. Weisbach, as reported in Encyclopaedia Britannica, 11th edition, volume 14, "Hydraulics"
      es: J. Weisbach, según la Encyclopaedia Britannica, 11.ª edición, tomo 14, «Hydraulics»
    opened:
      en: GitHub gutenbergbooks/40538, 40538-0.txt, a volunteer transcription
      es: GitHub gutenbergbooks/40538, 40538-0.txt, transcripción de voluntarios
    second_hand: true
  mendiluce-program:
    title: {en: "Mendiluce's rundown time", es: "Tiempo de parada de Mendiluce"}
    reference:
      en: As a third party's program gives it. A calculation sheet confirms the formula for a long main; Mendiluce's book was not opened
      es: Según lo recoge el programa de un tercero. Una hoja de cálculo confirma la fórmula en una impulsión larga; no se abrió el libro de Mendiluce
    opened: GitHub micaelabellon-dev/Hidr-ulica at a0fa772, lib/calc/hidraulica/golpe-ariete.ts; scribd.com/document/702988240
    second_hand: true
  surge-sheet:
    title: Cálculo del golpe de ariete
    reference:
      en: A calculation sheet with no author; Allievi's formula was also read in two sets of course notes
      es: Una hoja de cálculo sin autor; la fórmula de Allievi se leyó también en dos colecciones de apuntes
    opened:
      en: Text extracted from es.scribd.com/doc/258901997
      es: Texto extraído de es.scribd.com/doc/258901997
    second_hand: true
  canal-freeboard-sheet:
    title: {en: Freeboard of Mexico's water resources secretariat, es: Bordo libre de la Secretaría de Recursos Hidráulicos de México}
    reference:
      en: As a calculation sheet with no author reproduces it
      es: Según lo reproduce una hoja de cálculo sin autor
    opened: scribd.com/document/614840392
    second_hand: true
  drainage-course:
    title: {en: Course notes on farm drains, es: Apuntes de drenaje agrícola}
    reference:
      en: Curso 3, Unidad 3, page 14; its author was not seen
      es: Curso 3, Unidad 3, página 14; no se vio su autor
    opened: viewer.joomag.com/curso-3-unidad-3-unidad3/0733984001512078678/p14
  babbitt-1922:
    title: Babbitt, Sewerage and Sewage Treatment
    reference: H. E. Babbitt, Wiley, 1922
    opened:
      en: GitHub gutenbergbooks/61773 at 83e9541fb651, 61773-0.txt, a volunteer transcription
      es: GitHub gutenbergbooks/61773 en 83e9541fb651, 61773-0.txt, transcripción de voluntarios
  fair-geyer-okun:
    title: "Fair, Geyer, and Okun's Water and Wastewater Engineering"
    opened:
      en: A reprint of page 145 in the digital library of Universitas Pertamina, which loses its minus signs
      es: Una copia de la página 145 en la biblioteca digital de la Universitas Pertamina, que pierde los signos menos
    second_hand: true
  peru-mtc:
    title: {en: "Peru's road drainage manual (MTC), Table 5", es: "Manual de drenaje de carreteras del Perú (MTC), tabla 5"}
    reference: {en: As a third party's program gives it, es: Según lo recoge el programa de un tercero}
    opened: GitHub Andy-rba30/Proyecto_alcantarillas at c890ed7, legacy/Tc.py
    second_hand: true
  plastmec:
    title: {en: "Plastmec, a maker's table", es: "Plastmec, tabla de un fabricante"}
    opened: plastmec.it/drainage.html
    second_hand: true
  astm-pvc-tables:
    title: {en: "Public tables of ASTM PVC pipe", es: "Tablas públicas de tubos de PVC según ASTM"}
    opened: sciencing.com, SDR 35 specifications; the Python package fluids 1.3.1, PS46F679
    second_hand: true
  polieco:
    title: {en: "Polieco Ecopal, a maker's table", es: "Polieco Ecopal, tabla de un fabricante"}
    opened: polieco.com, Ecopal by outer diameter
    second_hand: true
  qwat:
    title: {en: "QWAT's list of pipe materials", es: "Lista de materiales de QWAT"}
    opened: GitHub qwat/qwat-data-model at 159eb5c, datamodel/value_lists/vl_pipe_material.sql
    second_hand: true
  oniplast:
    title: {en: "Oniplast, a maker's chart", es: "Oniplast, tabla de un fabricante"}
    opened: scribd.com/document/129919130
    second_hand: true
  metaludyog:
    title: {en: "Metal Udyog, a supplier's table", es: "Metal Udyog, tabla de un proveedor"}
    opened: metaludyog.com/ductile-iron-pipe-dimensions; linings from pamline.com
    second_hand: true
  piping-world:
    title: {en: "Piping World, tables of PE100 pipe", es: "Piping World, tablas de tubos de PE100"}
    opened: piping-world.com/hdpe-pipe-dimensions-and-weights-pe100-pn5-sdr-33
    second_hand: true
  mechanics:
    title: {en: "Continuity, energy and geometry", es: "Continuidad, energía y geometría"}
    reference:
      en: What holds of any design, whatever the norm
      es: Lo que vale para cualquier diseño, sea cual sea la norma
