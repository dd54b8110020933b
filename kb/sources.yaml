# The works that tables, formulas and rules cite. `opened` is the copy that was read.
sources:
  uncuyo-2021:
    title: Hidráulica General, Unidad V
    reference: Infante et al., Singularidades en contorno cerrado, Universidad Nacional de Cuyo, 2021
    opened: Text extracted from the course notes, without their figures
  hidraulica-basica:
    title: Hidráulica básica
    reference: R. González Igualada, course notes on urban water supply and sewerage
    opened: Text extracted from the course notes, without their figures
  saneamiento-urbano:
    title: Revisión de hidráulica aplicada
    reference: Course notes on urban sewerage, no author given
    opened: Text extracted from the course notes, without their figures
  torrent:
    title: Discusión de las fórmulas de rugosidad
    reference: L. Torrent
    opened: Text extracted from the article, without its charts
  mostrakas:
    title: Balsa de Mostrakas, Apéndice 9.4
    reference: Canal de Navarra, phase 2, Anejo 9
    opened: Text extracted from the calculation annex, without its figures
  chow-1959:
    title: Chow, Open-Channel Hydraulics
    reference: V. T. Chow, 1959, as reproduced in the R package iemiscdata 1.0.3 after the FishXing manual
    opened: GitHub cran/iemiscdata, data/npartfull.rda and data/nchannel.rda
    second_hand: true
  hec-22:
    title: FHWA HEC-22, 4th edition
    title_es: FHWA HEC-22, 4.ª edición
    reference: Urban Drainage Design Manual, Federal Highway Administration, 2024
    opened: GitHub samuel-kreimeyer/hec22 at 84dd71857037, reference/chapters
  iapws-95:
    title: IAPWS-95
    reference: Properties of liquid water at 101.325 kPa, computed with the Python package iapws 1.5.5
    second_hand: true
  hamilton-smith:
    title: Hamilton Smith, Hydraulics
    reference: Hamilton Smith, 1886, as abridged in Encyclopaedia Britannica, 11th edition, volume 14, "Hydraulics"
    opened: GitHub gutenbergbooks/40538 at 5e80bae6be5e, 40538-0.txt, a volunteer transcription
    second_hand: true
  ogee-chart:
    title: Chart of the ogee crest's coefficient
    title_es: Gráfico del coeficiente del vertedero de perfil estricto
    reference: An uncaptioned chart, probably the USBR's; model-read to about ±0.002
    opened: GitHub dustykat/ce-5361-webroot, OgeeSpillwayEquation.xlsx
    second_hand: true
  rapid-city:
    title: Rapid City drainage manual, Fig. 4-8
    title_es: Manual de drenaje de Rapid City, fig. 4-8
    reference: A fit to the USBR curve for the type VI impact basin, as a third party's notes give it
    opened: GitHub cptnconservativ/MasterFLOW
    second_hand: true
  co-ras-2017:
    title: RAS, Resolución 0330 de 2017
    reference: Ministerio de Vivienda, Ciudad y Territorio, Colombia; compiled with Resoluciones 799 and 908 of 2021
    opened: GitHub taylee9809/sewage_design at 525ba5bc9ea6, criteria/clauses/colombia_ras.jsonl
  es-rd-264-2021:
    title: Real Decreto 264/2021
    reference: Normas técnicas de seguridad para las presas y sus embalses, BOE-A-2021-5867
    opened: GitHub legalize-dev/legalize-es at 9a84767e1731, es/BOE-A-2021-5867.md
  mechanics:
    title: Continuity, energy and geometry
    title_es: Continuidad, energía y geometría
    reference: What holds of any design, whatever the norm
