<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
  <name>sgb</name>
  <message>
    <source>'Fitted operation' (FITTED_OPERATION) takes the OPERATION of 'Fit transformation parameters', whole and unchanged. The text given has another form, or impossible values. The form is: {form}</source>
    <translation>A 'Operação ajustada' (FITTED_OPERATION) recebe a OPERATION de 'Ajustar parâmetros de transformação', inteira e sem alterações. O texto informado tem outra forma, ou valores impossíveis. A forma é: {form}</translation>
  </message>
  <message>
    <source>'Pixel size' (PIXEL_SIZE) is in degrees. It must be positive, fit in the extent and give at most {count} pixels. Leave it empty for a suitable one.</source>
    <translation>O 'Tamanho do pixel' (PIXEL_SIZE) é em graus. Deve ser positivo, caber na extensão e dar no máximo {count} pixels. Deixe-o vazio para usar um valor adequado.</translation>
  </message>
  <message>
    <source>'{value}' is not a number ({name}).</source>
    <translation>'{value}' não é um número ({name}).</translation>
  </message>
  <message>
    <source>'{value}' is not a plausible epoch. Give a decimal year from {first} to {last}, such as 2026.5. A field may also hold dates, as 2026-07-02 or 02/07/2026.</source>
    <translation>'{value}' não é uma época plausível. Informe um ano decimal de {first} a {last}, como 2026.5. Um campo também pode conter datas, como 2026-07-02 ou 02/07/2026.</translation>
  </message>
  <message>
    <source>A VEMOS text file: latitude, longitude and the velocities north and east, in metres a year, on a mesh of 1°. If empty, the plate's rotation is used.</source>
    <translation>Um arquivo de texto VEMOS: latitude, longitude e as velocidades norte e leste, em metros por ano, em malha de 1°. Se vazio, usa-se a rotação da placa.</translation>
  </message>
  <message>
    <source>A decimal year: 2026.5 is the start of July 2026.</source>
    <translation>Um ano decimal: 2026,5 é o início de julho de 2026.</translation>
  </message>
  <message>
    <source>A layer is converted at height 0, where these parameters miss the points by {rms}.</source>
    <translation>Uma camada é convertida na altitude 0, onde estes parâmetros erram os pontos em {rms}.</translation>
  </message>
  <message>
    <source>A layer whose CRS is on SIRGAS2000, an ITRF or WGS 84. It is never changed.</source>
    <translation>Uma camada com SRC em SIRGAS2000, em um ITRF ou em WGS 84. Nunca é alterada.</translation>
  </message>
  <message>
    <source>A mean distance shows on a map where it passes {limit} mm. Those are marked with *.</source>
    <translation>Uma distância média aparece no mapa quando passa de {limit} mm. Essas estão marcadas com *.</translation>
  </message>
  <message>
    <source>A residual is the control point less the converted point.</source>
    <translation>O resíduo é o ponto de controle menos o ponto convertido.</translation>
  </message>
  <message>
    <source>A row for each point and frame, with the input's columns, x, y and distance.</source>
    <translation>Uma linha por ponto e referencial, com as colunas da entrada, x, y e distance.</translation>
  </message>
  <message>
    <source>A table of the frames from best to worst, with their residuals in metres.</source>
    <translation>Uma tabela dos referenciais, do melhor ao pior, com os resíduos em metros.</translation>
  </message>
  <message>
    <source>After the velocities, the frame was changed at the target epoch:</source>
    <translation>Depois das velocidades, o referencial foi mudado na época de destino:</translation>
  </message>
  <message>
    <source>An earlier line gives this node another velocity.</source>
    <translation>Uma linha anterior dá outra velocidade a este nó.</translation>
  </message>
  <message>
    <source>Answer</source>
    <translation>Resposta</translation>
  </message>
  <message>
    <source>Applies where both layers have Z. Turn it off if Z is height above sea level.</source>
    <translation>Vale quando as duas camadas têm Z. Desmarque se Z for altitude acima do nível do mar.</translation>
  </message>
  <message>
    <source>As the GNSS processing report says. IGS20 is ITRF2020, and so on.</source>
    <translation>Conforme o relatório do processamento GNSS. IGS20 é ITRF2020, e assim por diante.</translation>
  </message>
  <message>
    <source>At least {fewest} pairs of points are needed. So far, {frame} is the closest.</source>
    <translation>São necessários pelo menos {fewest} pares de pontos. Até aqui, {frame} é o mais próximo.</translation>
  </message>
  <message>
    <source>At these points the result is the same with: {frames}.</source>
    <translation>Nestes pontos, o resultado é o mesmo com: {frames}.</translation>
  </message>
  <message>
    <source>Best</source>
    <translation>Melhor</translation>
  </message>
  <message>
    <source>Between the UTM numbers of the same point in two frames, each on its own ellipsoid. It is the error of reading one frame's numbers as the other's.</source>
    <translation>Entre os números UTM de um mesmo ponto em dois referenciais, cada um no seu elipsoide. É o erro de ler os números de um referencial como se fossem do outro.</translation>
  </message>
  <message>
    <source>Blunder</source>
    <translation>Erro grosseiro</translation>
  </message>
  <message>
    <source>By id: {old} and {control}</source>
    <translation>Por identificador: {old} e {control}</translation>
  </message>
  <message>
    <source>By nearest neighbour</source>
    <translation>Pelo vizinho mais próximo</translation>
  </message>
  <message>
    <source>CRS in the best frame</source>
    <translation>SRC no melhor referencial</translation>
  </message>
  <message>
    <source>CRS of the control points</source>
    <translation>SRC dos pontos de controle</translation>
  </message>
  <message>
    <source>Change of epoch: {name}</source>
    <translation>Mudança de época: {name}</translation>
  </message>
  <message>
    <source>Check the points and their pairing. If they are right, 'Fit transformation parameters' (sgb:fitparameters) can give the layer parameters of its own.</source>
    <translation>Confira os pontos e o pareamento. Se estiverem certos, 'Ajustar parâmetros de transformação' (sgb:fitparameters) pode dar à camada parâmetros próprios.</translation>
  </message>
  <message>
    <source>Compare realizations</source>
    <translation>Comparar materializações</translation>
  </message>
  <message>
    <source>Comparison</source>
    <translation>Comparação</translation>
  </message>
  <message>
    <source>Conclusive</source>
    <translation>Conclusivo</translation>
  </message>
  <message>
    <source>Consider turning off 'Use Z as ellipsoidal height' (USE_HEIGHTS).</source>
    <translation>Considere desmarcar 'Usar Z como altitude elipsoidal' (USE_HEIGHTS).</translation>
  </message>
  <message>
    <source>Control points</source>
    <translation>Pontos de controle</translation>
  </message>
  <message>
    <source>Coordinates</source>
    <translation>Coordenadas</translation>
  </message>
  <message>
    <source>Degrees of freedom</source>
    <translation>Graus de liberdade</translation>
  </message>
  <message>
    <source>Distance (m)</source>
    <translation>Distância (m)</translation>
  </message>
  <message>
    <source>Each line must hold latitude, longitude, and the velocities north and east.</source>
    <translation>Cada linha deve conter latitude, longitude e as velocidades norte e leste.</translation>
  </message>
  <message>
    <source>East (m)</source>
    <translation>Leste (m)</translation>
  </message>
  <message>
    <source>Epoch field</source>
    <translation>Campo da época</translation>
  </message>
  <message>
    <source>Epoch of the input</source>
    <translation>Época da entrada</translation>
  </message>
  <message>
    <source>Extent</source>
    <translation>Extensão</translation>
  </message>
  <message>
    <source>Finds three or seven parameters that take old points to their control points, by least squares on geocentric coordinates. Use it when no official frame fits.
Translations are in metres, rotations in arc seconds (position vector convention) and the scale in ppm. Points without heights are fitted horizontally. Outliers are flagged and left out.
Three parameters need 2 points. Seven need 3 with heights or 4 without, not on one line, and an area hundreds of kilometres across.
To apply the result, give OPERATION to a conversion as its 'Fitted operation'. It is not official, and holds only in the area of the points.</source>
    <translation>Estima três ou sete parâmetros que levam os pontos antigos aos pontos de controle, por mínimos quadrados sobre coordenadas geocêntricas. Use quando nenhum referencial oficial se ajustar.
As translações são em metros, as rotações em segundos de arco (convenção do vetor posição) e a escala em ppm. Pontos sem altitude são ajustados na horizontal. Pontos discrepantes são sinalizados e deixados de fora.
Três parâmetros exigem 2 pontos. Sete exigem 3 com altitude ou 4 sem, não alinhados, e uma área com centenas de quilômetros de largura.
Para aplicar o resultado, informe OPERATION como 'Operação ajustada' de uma conversão. Ele não é oficial e só vale na área dos pontos.</translation>
  </message>
  <message>
    <source>Finds which frame an old layer was made in, from three or more of its points whose SIRGAS2000 coordinates are known.
Every frame is tried, also those that contradict the layer's CRS and 'already SIRGAS2000', and they are ranked by residual. A point far from where the others agree is named and left out.
The answer is conclusive only if the best frame fits within 2 m, leaves no common offset, and is 1,000 times more likely than any frame that gives another result. Otherwise the log says why. In a model, test CONCLUSIVE before using BEST_SOURCE.
Realizations can lie under a metre apart, so use surveyed marks rather than points read from a map. All four grids must be installed.</source>
    <translation>Descobre em que referencial uma camada antiga foi feita, a partir de três ou mais de seus pontos com coordenadas SIRGAS2000 conhecidas.
Todos os referenciais são testados, inclusive os que contradizem o SRC da camada e 'já em SIRGAS2000', e classificados pelo resíduo. Um ponto que destoa dos demais é indicado e deixado de fora.
A resposta só é conclusiva se o melhor referencial se ajustar dentro de 2 m, não deixar um desvio comum e for 1.000 vezes mais provável que qualquer referencial de resultado diferente. Caso contrário, o log diz o motivo. Em um modelo, teste CONCLUSIVE antes de usar BEST_SOURCE.
As materializações podem distar menos de um metro; por isso, use marcos levantados em campo, e não pontos lidos em um mapa. As quatro grades precisam estar instaladas.</translation>
  </message>
  <message>
    <source>Fit transformation parameters</source>
    <translation>Ajustar parâmetros de transformação</translation>
  </message>
  <message>
    <source>Fitted operation</source>
    <translation>Operação ajustada</translation>
  </message>
  <message>
    <source>Fitted parameters: {name}</source>
    <translation>Parâmetros ajustados: {name}</translation>
  </message>
  <message>
    <source>Fitted: {values}. RMS: {rms}.</source>
    <translation>Ajuste: {values}. EMQ: {rms}.</translation>
  </message>
  <message>
    <source>Flagged as outliers and left out of the fit: {names}.</source>
    <translation>Sinalizados como discrepantes e deixados de fora do ajuste: {names}.</translation>
  </message>
  <message>
    <source>Frame</source>
    <translation>Referencial</translation>
  </message>
  <message>
    <source>Frame of the input</source>
    <translation>Referencial da entrada</translation>
  </message>
  <message>
    <source>From the old points to the control points. These parameters are not official, and hold only in the area of the points.</source>
    <translation>Dos pontos antigos para os pontos de controle. Estes parâmetros não são oficiais e só valem na área dos pontos.</translation>
  </message>
  <message>
    <source>Give either 'Epoch of the input' (EPOCH) or 'Epoch field' (EPOCH_FIELD).</source>
    <translation>Informe 'Época da entrada' (EPOCH) ou 'Campo da época' (EPOCH_FIELD), apenas um dos dois.</translation>
  </message>
  <message>
    <source>Give either 'Fitted operation' (FITTED_OPERATION) or an older 'Method' (METHOD).</source>
    <translation>Informe a 'Operação ajustada' (FITTED_OPERATION) ou um 'Método' (METHOD) antigo, apenas um dos dois.</translation>
  </message>
  <message>
    <source>Gives the UTM coordinates of points in SIRGAS2000 and in each realization of Córrego Alegre and SAD69, with their distance from the SIRGAS2000 numbers.
The report has the mean distance for each pair of realizations, and its size in millimetres from 1:1,000 to 1:1,000,000, marking what passes 0.2 mm and so shows on a map.
Each row is drawn where its numbers would fall if they were taken for SIRGAS2000. To convert a layer, use 'Convert vector layer' instead.</source>
    <translation>Dá as coordenadas UTM de pontos em SIRGAS2000 e em cada materialização do Córrego Alegre e do SAD69, com a distância aos números em SIRGAS2000.
O relatório traz a distância média de cada par de materializações e o seu tamanho em milímetros de 1:1.000 a 1:1.000.000, marcando o que passa de 0,2 mm e, portanto, aparece no mapa.
Cada linha é desenhada onde os seus números cairiam se fossem tomados por SIRGAS2000. Para converter uma camada, use 'Converter camada vetorial'.</translation>
  </message>
  <message>
    <source>Grid minus parameters</source>
    <translation>Grade menos parâmetros</translation>
  </message>
  <message>
    <source>Grid sigma</source>
    <translation>Sigma da grade</translation>
  </message>
  <message>
    <source>Horizontal (m)</source>
    <translation>Horizontal (m)</translation>
  </message>
  <message>
    <source>How far data converted by '{method}' lie from the official result.</source>
    <translation>A que distância do resultado oficial ficam os dados convertidos por '{method}'.</translation>
  </message>
  <message>
    <source>How far the conversion changes the latitude and longitude of each place.</source>
    <translation>Quanto a conversão muda a latitude e a longitude de cada lugar.</translation>
  </message>
  <message>
    <source>Id field of the control points</source>
    <translation>Campo identificador dos pontos de controle</translation>
  </message>
  <message>
    <source>Id field of the old points</source>
    <translation>Campo identificador dos pontos antigos</translation>
  </message>
  <message>
    <source>Identify the realization</source>
    <translation>Identificar a materialização</translation>
  </message>
  <message>
    <source>In SIRGAS2000, with each feature's former epoch, velocities and shift.</source>
    <translation>Em SIRGAS2000, com a época anterior, as velocidades e o deslocamento de cada feição.</translation>
  </message>
  <message>
    <source>In degrees. If empty, the longer side has 600 pixels.</source>
    <translation>Em graus. Se vazio, o lado maior tem 600 pixels.</translation>
  </message>
  <message>
    <source>In the east of Brazil, {file} differs from the plate's motion by {speed} mm a year. Check that its columns are latitude, longitude, north and east, in that order, and that its velocities are not relative to the plate.</source>
    <translation>No leste do Brasil, {file} difere do movimento da placa em {speed} mm por ano. Confira se as colunas são latitude, longitude, norte e leste, nessa ordem, e se as velocidades não são relativas à placa.</translation>
  </message>
  <message>
    <source>Inconclusive.</source>
    <translation>Inconclusivo.</translation>
  </message>
  <message>
    <source>Instead of one epoch: decimal years, or dates as 2026-07-02 or 02/07/2026.</source>
    <translation>Em vez de uma só época: anos decimais, ou datas como 2026-07-02 ou 02/07/2026.</translation>
  </message>
  <message>
    <source>It has no line of velocities.</source>
    <translation>Ele não tem nenhuma linha de velocidades.</translation>
  </message>
  <message>
    <source>It is far larger than a VEMOS model.</source>
    <translation>Ele é muito maior que um modelo VEMOS.</translation>
  </message>
  <message>
    <source>Key</source>
    <translation>Chave</translation>
  </message>
  <message>
    <source>Key of the best frame</source>
    <translation>Chave do melhor referencial</translation>
  </message>
  <message>
    <source>Largest</source>
    <translation>Máximo</translation>
  </message>
  <message>
    <source>Layer at the target epoch</source>
    <translation>Camada na época de destino</translation>
  </message>
  <message>
    <source>Least squares on geocentric coordinates, with equal weights. Z is taken as the ellipsoidal height; a point without it is fitted in north and east only. An outlier is a point that fails an F test against the others, at 1% for the whole set.</source>
    <translation>Mínimos quadrados sobre coordenadas geocêntricas, com pesos iguais. Z é tomado como altitude elipsoidal; um ponto sem ela é ajustado apenas em norte e leste. É discrepante o ponto reprovado em um teste F contra os demais, a 1% para o conjunto todo.</translation>
  </message>
  <message>
    <source>Left out as blunders, far from where the other points agree: {names}.</source>
    <translation>Deixados de fora como erros grosseiros, por destoarem dos demais pontos: {names}.</translation>
  </message>
  <message>
    <source>Line {number} reads '{text}'.</source>
    <translation>A linha {number} diz '{text}'.</translation>
  </message>
  <message>
    <source>Makes a raster, in metres, of what a conversion does at each place.
'Shift' is the change of latitude and longitude. 'Grid minus parameters' is the distortion of the old network: it tells how wrong data are that were once converted with parameters (three translations, unless an older method is chosen). 'Grid sigma' is the uncertainty that IBGE gives for the grid, north and east together.
The last two exist only inside a grid. Choose the source frame; otherwise it is read from the CRS of the extent.</source>
    <translation>Gera um raster, em metros, do que uma conversão faz em cada lugar.
'Deslocamento' é a mudança de latitude e longitude. 'Grade menos parâmetros' é a distorção da rede antiga: mostra o erro de dados que foram convertidos com parâmetros (três translações, a menos que se escolha um método antigo). 'Sigma da grade' é a incerteza que o IBGE dá para a grade, norte e leste juntos.
Os dois últimos só existem dentro de uma grade. Escolha o referencial de origem; caso contrário, ele é lido do SRC da extensão.</translation>
  </message>
  <message>
    <source>Map of shifts and distortions</source>
    <translation>Mapa de deslocamentos e distorções</translation>
  </message>
  <message>
    <source>Mean</source>
    <translation>Média</translation>
  </message>
  <message>
    <source>Mean distances (m)</source>
    <translation>Distâncias médias (m)</translation>
  </message>
  <message>
    <source>Median</source>
    <translation>Mediana</translation>
  </message>
  <message>
    <source>Model</source>
    <translation>Modelo</translation>
  </message>
  <message>
    <source>Most points suit {frame}, but over a quarter do not. The layer may mix realizations, or the points may be paired wrongly.</source>
    <translation>A maioria dos pontos condiz com {frame}, mas mais de um quarto não. A camada pode misturar materializações, ou os pontos podem estar mal pareados.</translation>
  </message>
  <message>
    <source>Moved from {frame} at epoch {epoch} to SIRGAS2000 at epoch {target} by {plugin} {version}. Velocities: {model}.</source>
    <translation>Levada de {frame} na época {epoch} para SIRGAS2000 na época {target} por {plugin} {version}. Velocidades: {model}.</translation>
  </message>
  <message>
    <source>Moves SIRGAS2000 or ITRF coordinates from the epoch of their survey to SIRGAS2000 at another epoch, usually the official 2000.4 (R.PR 01/2015, annex 3). Brazil drifts about 12 mm a year. Heights stay as they are.
Give one epoch, or a field of decimal years or dates. The built-in velocities are the rotation of the South American plate; a VEMOS file from sirgas.org is better in the west.
A feature without a plausible epoch, in a gap of the model or outside it goes to the rejected features; if that output is not set, the run fails and writes nothing.
Do not use it on SAD69 or Córrego Alegre, nor on coordinates that are already at 2000.4, such as those tied to IBGE's marks.</source>
    <translation>Leva coordenadas SIRGAS2000 ou ITRF da época do levantamento para SIRGAS2000 em outra época, em geral a oficial, 2000,4 (R.PR 01/2015, anexo, item 3). O Brasil se desloca cerca de 12 mm por ano. As altitudes não mudam.
Informe uma época, ou um campo com anos decimais ou datas. As velocidades embutidas são a rotação da placa sul-americana; no oeste, é melhor um arquivo VEMOS, de sirgas.org.
Uma feição sem época plausível, em uma lacuna do modelo ou fora dele vai para as feições rejeitadas; se essa saída não estiver definida, a execução falha e nada é gravado.
Não use em SAD69 nem em Córrego Alegre, nem em coordenadas que já estejam em 2000,4, como as amarradas a marcos do IBGE.</translation>
  </message>
  <message>
    <source>Neither a rotation nor the scale passes twice its standard deviation. Three parameters may serve as well.</source>
    <translation>Nenhuma rotação, nem a escala, passa do dobro do seu desvio-padrão. Três parâmetros podem servir igualmente.</translation>
  </message>
  <message>
    <source>No frame fits well: the points scatter by {rms} at best. The closest are: {frames}.</source>
    <translation>Nenhum referencial se ajusta bem: a dispersão dos pontos é de {rms}, no melhor caso. Os mais próximos são: {frames}.</translation>
  </message>
  <message>
    <source>No frame fits: the closest, {frame}, leaves the points {offset} off in one direction.</source>
    <translation>Nenhum referencial se ajusta: o mais próximo, {frame}, deixa os pontos deslocados {offset} em uma mesma direção.</translation>
  </message>
  <message>
    <source>No grid is used from {source} to {target} by the method '{method}', so only the shift can be mapped.</source>
    <translation>Nenhuma grade é usada de {source} para {target} pelo método '{method}'; por isso, só o deslocamento pode ser mapeado.</translation>
  </message>
  <message>
    <source>No id occurs exactly once in each layer. The input has {old}; the control has {control}. Check the id fields, or leave both empty to pair by position.</source>
    <translation>Nenhum identificador ocorre exatamente uma vez em cada camada. A entrada tem {old}; o controle tem {control}. Confira os campos identificadores, ou deixe ambos vazios para parear pela posição.</translation>
  </message>
  <message>
    <source>No point lies within {reach} m of a control point. Check the CRS of both layers and their UTM zones, or pair the points by an id field.</source>
    <translation>Nenhum ponto está a menos de {reach} m de um ponto de controle. Confira o SRC das duas camadas e os fusos UTM, ou pareie os pontos por um campo identificador.</translation>
  </message>
  <message>
    <source>North (m)</source>
    <translation>Norte (m)</translation>
  </message>
  <message>
    <source>Not ruled out</source>
    <translation>Não descartado</translation>
  </message>
  <message>
    <source>Number of the best frame</source>
    <translation>Número do melhor referencial</translation>
  </message>
  <message>
    <source>Official SIRGAS2000 coordinates are at 2000.4.</source>
    <translation>As coordenadas oficiais em SIRGAS2000 estão na época 2000,4.</translation>
  </message>
  <message>
    <source>Old points</source>
    <translation>Pontos antigos</translation>
  </message>
  <message>
    <source>One band of metres, in the geographic CRS of the source frame.</source>
    <translation>Uma banda em metros, no SRC geográfico do referencial de origem.</translation>
  </message>
  <message>
    <source>Only the first {count} points are listed. The output layer has them all.</source>
    <translation>Somente os primeiros {count} pontos são listados. A camada de saída tem todos.</translation>
  </message>
  <message>
    <source>Only the {count} largest are listed.</source>
    <translation>Somente os {count} maiores são listados.</translation>
  </message>
  <message>
    <source>Outlier</source>
    <translation>Discrepante</translation>
  </message>
  <message>
    <source>Pairing</source>
    <translation>Pareamento</translation>
  </message>
  <message>
    <source>Pairs</source>
    <translation>Pares</translation>
  </message>
  <message>
    <source>Pixel size</source>
    <translation>Tamanho do pixel</translation>
  </message>
  <message>
    <source>Point</source>
    <translation>Ponto</translation>
  </message>
  <message>
    <source>Points</source>
    <translation>Pontos</translation>
  </message>
  <message>
    <source>Points away from the network, as estimated from the grid, where it extrapolates. {counts}.</source>
    <translation>Pontos longe da rede, estimada a partir da grade, onde ela extrapola. {counts}.</translation>
  </message>
  <message>
    <source>Points in SIRGAS2000 or in any of the other frames.</source>
    <translation>Pontos em SIRGAS2000 ou em qualquer dos outros referenciais.</translation>
  </message>
  <message>
    <source>Points of '{layer}' left out, {reason}: {names}.</source>
    <translation>Pontos de '{layer}' não usados, {reason}: {names}.</translation>
  </message>
  <message>
    <source>Points outside the grid of {frame} were tested with parameters, which a conversion uses only if 'Outside the grid' (OUTSIDE_GRID) allows them.</source>
    <translation>Os pontos fora da grade de {frame} foram testados com parâmetros, que uma conversão só usa se 'Fora da grade' (OUTSIDE_GRID) permitir.</translation>
  </message>
  <message>
    <source>Points outside the grid. {counts}. The rule there: {rule}.</source>
    <translation>Pontos fora da grade. {counts}. A regra ali: {rule}.</translation>
  </message>
  <message>
    <source>Points used</source>
    <translation>Pontos usados</translation>
  </message>
  <message>
    <source>Points used with heights</source>
    <translation>Pontos usados com altitude</translation>
  </message>
  <message>
    <source>Points with coordinates</source>
    <translation>Pontos com coordenadas</translation>
  </message>
  <message>
    <source>Points with their old coordinates. They are never changed.</source>
    <translation>Pontos com as suas coordenadas antigas. Nunca são alterados.</translation>
  </message>
  <message>
    <source>Quantity</source>
    <translation>Grandeza</translation>
  </message>
  <message>
    <source>R.PR 01/2015, annex 3</source>
    <translation>R.PR 01/2015, anexo, item 3</translation>
  </message>
  <message>
    <source>RMS (m)</source>
    <translation>EMQ (m)</translation>
  </message>
  <message>
    <source>RMS of the points used</source>
    <translation>EMQ dos pontos usados</translation>
  </message>
  <message>
    <source>Ranking</source>
    <translation>Classificação</translation>
  </message>
  <message>
    <source>Realizations compared: {name}</source>
    <translation>Comparação de materializações: {name}</translation>
  </message>
  <message>
    <source>Reduce to an epoch</source>
    <translation>Reduzir a uma época</translation>
  </message>
  <message>
    <source>Residuals</source>
    <translation>Resíduos</translation>
  </message>
  <message>
    <source>Residuals in {frame}</source>
    <translation>Resíduos em {frame}</translation>
  </message>
  <message>
    <source>Rotation about {axis} (″)</source>
    <translation>Rotação em torno de {axis} (″)</translation>
  </message>
  <message>
    <source>Rotation in ITRF2020 (mas a year)</source>
    <translation>Rotação no ITRF2020 (mas por ano)</translation>
  </message>
  <message>
    <source>Rotation of the South American plate</source>
    <translation>Rotação da placa sul-americana</translation>
  </message>
  <message>
    <source>Rotations are in arc seconds, in the position vector convention (EPSG method 9606): X′ = DX + (1 + SCALE)(X − RZ·Y + RY·Z). For the coordinate frame convention, change their signs. The scale is in parts per million.</source>
    <translation>As rotações são em segundos de arco, na convenção do vetor posição (método EPSG 9606): X′ = DX + (1 + SCALE)(X − RZ·Y + RY·Z). Para a convenção de rotação dos eixos (coordinate frame), troque os sinais. A escala é em partes por milhão.</translation>
  </message>
  <message>
    <source>Ruled out</source>
    <translation>Descartado</translation>
  </message>
  <message>
    <source>Same as the best</source>
    <translation>Igual ao melhor</translation>
  </message>
  <message>
    <source>Scale (ppm)</source>
    <translation>Escala (ppm)</translation>
  </message>
  <message>
    <source>Set the layer's CRS to {crs}.</source>
    <translation>Defina o SRC da camada como {crs}.</translation>
  </message>
  <message>
    <source>Seven parameters</source>
    <translation>Sete parâmetros</translation>
  </message>
  <message>
    <source>Seven parameters add three rotations and a scale to the translations.</source>
    <translation>Os sete parâmetros acrescentam três rotações e uma escala às translações.</translation>
  </message>
  <message>
    <source>Shift (mm)</source>
    <translation>Deslocamento (mm)</translation>
  </message>
  <message>
    <source>Shift map</source>
    <translation>Mapa de deslocamentos</translation>
  </message>
  <message>
    <source>Size on a map (mm)</source>
    <translation>Tamanho no mapa (mm)</translation>
  </message>
  <message>
    <source>Smallest</source>
    <translation>Mínimo</translation>
  </message>
  <message>
    <source>Source and target are both {frame}.</source>
    <translation>A origem e o destino são ambos {frame}.</translation>
  </message>
  <message>
    <source>Source ellipsoid</source>
    <translation>Elipsoide de origem</translation>
  </message>
  <message>
    <source>Standard deviation</source>
    <translation>Desvio-padrão</translation>
  </message>
  <message>
    <source>Standard deviation of a coordinate</source>
    <translation>Desvio-padrão de uma coordenada</translation>
  </message>
  <message>
    <source>Standing</source>
    <translation>Situação</translation>
  </message>
  <message>
    <source>Target ellipsoid</source>
    <translation>Elipsoide de destino</translation>
  </message>
  <message>
    <source>Target epoch</source>
    <translation>Época de destino</translation>
  </message>
  <message>
    <source>The CRS of '{layer}', {crs}, is on a sphere. Set the CRS that the points were made in.</source>
    <translation>O SRC de '{layer}', {crs}, usa uma esfera. Defina o SRC em que os pontos foram feitos.</translation>
  </message>
  <message>
    <source>The CRS {crs} says {stated}, but 'Frame of the input' (FRAME) is {chosen}. Set FRAME={number}, or correct the CRS.</source>
    <translation>O SRC {crs} indica {stated}, mas o 'Referencial da entrada' (FRAME) é {chosen}. Use FRAME={number}, ou corrija o SRC.</translation>
  </message>
  <message>
    <source>The OPERATION of 'Fit transformation parameters'. It replaces the grids and the method, and the result is marked as not official.</source>
    <translation>A OPERATION de 'Ajustar parâmetros de transformação'. Substitui as grades e o método, e o resultado é marcado como não oficial.</translation>
  </message>
  <message>
    <source>The PROJ library of this QGIS lacks the parameters of {frame}. Use a newer QGIS, or get the coordinates in an earlier ITRF.</source>
    <translation>A biblioteca PROJ deste QGIS não tem os parâmetros do {frame}. Use um QGIS mais recente, ou obtenha as coordenadas em um ITRF anterior.</translation>
  </message>
  <message>
    <source>The area is too small to determine seven parameters: the points span {width} km across, and {needed} km are needed. The set holds only among these points. Prefer three parameters.</source>
    <translation>A área é pequena demais para determinar sete parâmetros: os pontos abrangem {width} km de largura, e são necessários {needed} km. O conjunto só vale entre estes pontos. Prefira três parâmetros.</translation>
  </message>
  <message>
    <source>The area to map. If empty, the whole grid or the whole country.</source>
    <translation>A área a mapear. Se vazia, toda a grade ou todo o país.</translation>
  </message>
  <message>
    <source>The column that names each point. Given for one layer only, it serves both. With none, each point is paired with the nearest after the shift.</source>
    <translation>A coluna que dá nome a cada ponto. Se informada só para uma camada, vale para as duas. Sem ela, cada ponto é pareado com o mais próximo após o deslocamento.</translation>
  </message>
  <message>
    <source>The control points must be in SIRGAS2000, but the layer '{layer}' is in {crs}. The two layers may be swapped.</source>
    <translation>Os pontos de controle devem estar em SIRGAS2000, mas a camada '{layer}' está em {crs}. As duas camadas podem estar trocadas.</translation>
  </message>
  <message>
    <source>The control points, with their residuals north, east and up, in metres.</source>
    <translation>Os pontos de controle, com os resíduos norte, leste e vertical, em metros.</translation>
  </message>
  <message>
    <source>The epoch is empty.</source>
    <translation>A época está vazia.</translation>
  </message>
  <message>
    <source>The extent lies outside South America. Give it as xmin,xmax,ymin,ymax with its CRS, such as -48,-44,-22,-18 [EPSG:4674].</source>
    <translation>A extensão fica fora da América do Sul. Informe-a como xmin,xmax,ymin,ymax com o seu SRC, por exemplo -48,-44,-22,-18 [EPSG:4674].</translation>
  </message>
  <message>
    <source>The extent's CRS names no old frame. Choose one in 'Source frame' (SOURCE).</source>
    <translation>O SRC da extensão não indica um referencial antigo. Escolha um em 'Referencial de origem' (SOURCE).</translation>
  </message>
  <message>
    <source>The feature has no geometry.</source>
    <translation>A feição não tem geometria.</translation>
  </message>
  <message>
    <source>The fit gives parameters that no change of datum has. Check the CRS of both layers and the pairing of the points. On a small site, fit three parameters.</source>
    <translation>O ajuste dá parâmetros que nenhuma mudança de datum tem. Confira o SRC das duas camadas e o pareamento dos pontos. Em uma área pequena, ajuste três parâmetros.</translation>
  </message>
  <message>
    <source>The fit is poor: {rms} remain horizontally. Check the points and their pairing.</source>
    <translation>O ajuste é ruim: restam {rms} na horizontal. Confira os pontos e o pareamento.</translation>
  </message>
  <message>
    <source>The grid's own uncertainty: its sigmas north and east, added in quadrature.</source>
    <translation>A incerteza da própria grade: os sigmas norte e leste, somados em quadratura.</translation>
  </message>
  <message>
    <source>The heights fit far worse than the positions. Z may not be ellipsoidal.</source>
    <translation>As altitudes se ajustam muito pior que as posições. Z pode não ser elipsoidal.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has no CRS. Set the one that it was made in, in the layer's properties or with 'Assign projection'.</source>
    <translation>A camada '{layer}' não tem SRC. Defina aquele em que ela foi feita, nas propriedades da camada ou com 'Atribuir projeção'.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has no column '{name}'. Its columns are: {names}.</source>
    <translation>A camada '{layer}' não tem a coluna '{name}'. As colunas dela são: {names}.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has no points.</source>
    <translation>A camada '{layer}' não tem pontos.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has no usable point in South America. Check its CRS ({crs}), the order of X and Y, and its ids.</source>
    <translation>A camada '{layer}' não tem ponto utilizável na América do Sul. Confira o SRC ({crs}), a ordem de X e Y e os identificadores.</translation>
  </message>
  <message>
    <source>The layer '{layer}' is not a point layer. For lines or polygons, run 'Extract vertices' first.</source>
    <translation>A camada '{layer}' não é de pontos. Para linhas ou polígonos, execute antes 'Extrair vértices'.</translation>
  </message>
  <message>
    <source>The layer's CRS, {stated}, is wrong: its numbers are in {found}.</source>
    <translation>O SRC da camada, {stated}, está errado: os números dela estão em {found}.</translation>
  </message>
  <message>
    <source>The layer's numbers were read in each frame and converted to SIRGAS2000. An answer is conclusive with {fewest} pairs or more, an RMS within {rms}, no common offset beyond {offset} that the scatter does not explain, and every different frame {odds} times less likely. With these points, that takes {ratio} times the best RMS.</source>
    <translation>Os números da camada foram lidos em cada referencial e convertidos para SIRGAS2000. A resposta é conclusiva com {fewest} pares ou mais, EMQ de até {rms}, nenhum desvio comum acima de {offset} que a dispersão não explique, e todo referencial diferente {odds} vezes menos provável. Com estes pontos, isso exige {ratio} vezes o melhor EMQ.</translation>
  </message>
  <message>
    <source>The movement is horizontal only. Heights are as they were.</source>
    <translation>O movimento é apenas horizontal. As altitudes não mudaram.</translation>
  </message>
  <message>
    <source>The nodes must lie on a mesh of 1°.</source>
    <translation>Os nós devem formar uma malha de 1°.</translation>
  </message>
  <message>
    <source>The operation was fitted from the ellipsoid {fitted_from} to {fitted_to}, but this conversion goes from {source} to {target}. Check 'Target frame' (TARGET), or fit again with points in this layer's CRS.</source>
    <translation>A operação foi ajustada do elipsoide {fitted_from} para {fitted_to}, mas esta conversão vai de {source} para {target}. Confira o 'Referencial de destino' (TARGET), ou ajuste de novo com pontos no SRC desta camada.</translation>
  </message>
  <message>
    <source>The points are collinear, which leaves the rotation about their line undetermined. Add points off the line, or fit three parameters.</source>
    <translation>Os pontos são colineares, o que deixa indeterminada a rotação em torno da linha deles. Acrescente pontos fora da linha, ou ajuste três parâmetros.</translation>
  </message>
  <message>
    <source>The points are in {frame}: RMS {rms}, against {next} for the next frame.</source>
    <translation>Os pontos estão em {frame}: EMQ de {rms}, contra {next} do referencial seguinte.</translation>
  </message>
  <message>
    <source>The position is outside South America. Check the CRS and the order of X and Y.</source>
    <translation>A posição fica fora da América do Sul. Confira o SRC e a ordem de X e Y.</translation>
  </message>
  <message>
    <source>The result is at epoch {epoch}, which its CRS does not say. Official SIRGAS2000 coordinates are at 2000.4.</source>
    <translation>O resultado está na época {epoch}, o que o seu SRC não informa. As coordenadas oficiais em SIRGAS2000 estão em 2000,4.</translation>
  </message>
  <message>
    <source>The same points in the target frame, usually SIRGAS2000.</source>
    <translation>Os mesmos pontos no referencial de destino, em geral SIRGAS2000.</translation>
  </message>
  <message>
    <source>The same points, with their known SIRGAS2000 coordinates.</source>
    <translation>Os mesmos pontos, com as suas coordenadas SIRGAS2000 conhecidas.</translation>
  </message>
  <message>
    <source>The translations are uncertain by up to {sigma}. Use them only together, and only among these points.</source>
    <translation>As translações têm incerteza de até {sigma}. Use-as somente em conjunto, e somente entre estes pontos.</translation>
  </message>
  <message>
    <source>The whole extent lies outside the grid of {frame}, so the map would be empty.</source>
    <translation>Toda a extensão fica fora da grade de {frame}; o mapa ficaria vazio.</translation>
  </message>
  <message>
    <source>These points cannot decide between: {frames}. Add more points, or more precise ones.</source>
    <translation>Estes pontos não permitem decidir entre: {frames}. Acrescente mais pontos, ou pontos mais precisos.</translation>
  </message>
  <message>
    <source>They hold only in the area of the points that they were fitted to.</source>
    <translation>Eles só valem na área dos pontos usados no ajuste.</translation>
  </message>
  <message>
    <source>They need no conversion.</source>
    <translation>Eles não precisam de conversão.</translation>
  </message>
  <message>
    <source>Three parameters (translations)</source>
    <translation>Três parâmetros (translações)</translation>
  </message>
  <message>
    <source>To apply the fitted operation anyway, choose 'Source frame' (SOURCE).</source>
    <translation>Para aplicar a operação ajustada mesmo assim, escolha o 'Referencial de origem' (SOURCE).</translation>
  </message>
  <message>
    <source>To apply them, give this text in 'Fitted operation' (FITTED_OPERATION):</source>
    <translation>Para aplicá-los, informe este texto em 'Operação ajustada' (FITTED_OPERATION):</translation>
  </message>
  <message>
    <source>To convert, choose {frame} in 'Source frame' (SOURCE={number}).</source>
    <translation>Para converter, escolha {frame} em 'Referencial de origem' (SOURCE={number}).</translation>
  </message>
  <message>
    <source>Too few pairs of points: {count}. Seven parameters need 3 with heights, or 4 without.</source>
    <translation>Pares de pontos insuficientes: {count}. Sete parâmetros exigem 3 com altitude, ou 4 sem.</translation>
  </message>
  <message>
    <source>Too few pairs of points: {count}. Three parameters need 2.</source>
    <translation>Pares de pontos insuficientes: {count}. Três parâmetros exigem 2.</translation>
  </message>
  <message>
    <source>Translation in {axis} (m)</source>
    <translation>Translação em {axis} (m)</translation>
  </message>
  <message>
    <source>Unnamed datum</source>
    <translation>Datum sem nome</translation>
  </message>
  <message>
    <source>Up (m)</source>
    <translation>Vertical (m)</translation>
  </message>
  <message>
    <source>Use Z as ellipsoidal height</source>
    <translation>Usar Z como altitude elipsoidal</translation>
  </message>
  <message>
    <source>Used (a line of {length} mm is {residual})</source>
    <translation>Usado (um traço de {length} mm vale {residual})</translation>
  </message>
  <message>
    <source>Value</source>
    <translation>Valor</translation>
  </message>
  <message>
    <source>Velocities</source>
    <translation>Velocidades</translation>
  </message>
  <message>
    <source>Velocities apply only to SIRGAS2000 and the ITRFs, but the layer is in {crs}. A classical frame has no epoch: use 'Convert vector layer', whose result is already at 2000.4 (R.PR 01/2015, annex 3).</source>
    <translation>As velocidades só se aplicam ao SIRGAS2000 e aos ITRF, mas a camada está em {crs}. Um referencial clássico não tem época: use 'Converter camada vetorial', cujo resultado já está em 2000,4 (R.PR 01/2015, anexo, item 3).</translation>
  </message>
  <message>
    <source>Velocities must be in metres a year, not millimetres.</source>
    <translation>As velocidades devem estar em metros por ano, não em milímetros.</translation>
  </message>
  <message>
    <source>Velocity east (mm a year)</source>
    <translation>Velocidade leste (mm por ano)</translation>
  </message>
  <message>
    <source>Velocity file</source>
    <translation>Arquivo de velocidades</translation>
  </message>
  <message>
    <source>Velocity north (mm a year)</source>
    <translation>Velocidade norte (mm por ano)</translation>
  </message>
  <message>
    <source>West of {meridian}°W: {share} ({names}). Towards the Andes the ground departs from the plate's rotation, by up to centimetres a year. Prefer a VEMOS file.</source>
    <translation>A oeste de {meridian}°O: {share} ({names}). Em direção aos Andes, o solo se afasta da rotação da placa, em até centímetros por ano. Prefira um arquivo VEMOS.</translation>
  </message>
  <message>
    <source>What each pixel holds, as a horizontal distance in metres.</source>
    <translation>O que cada pixel contém, como distância horizontal em metros.</translation>
  </message>
  <message>
    <source>Which realization: {name}</source>
    <translation>Qual materialização: {name}</translation>
  </message>
  <message>
    <source>Z differs by about {distance} between the layers, too much for ellipsoidal heights. It was not used.</source>
    <translation>Z difere cerca de {distance} entre as camadas, demais para altitudes elipsoidais. Ele não foi usado.</translation>
  </message>
  <message>
    <source>Z is the same in both layers, so it cannot be the ellipsoidal height in each. It was not used.</source>
    <translation>Z é igual nas duas camadas; logo, não pode ser a altitude elipsoidal em ambas. Ele não foi usado.</translation>
  </message>
  <message>
    <source>difference,distance,scale,datum,sad69,córrego alegre</source>
    <translation>diferença,distância,escala,datum,sad69,córrego alegre</translation>
  </message>
  <message>
    <source>distortion,error,sigma,grid,parameters,raster</source>
    <translation>distorção,erro,sigma,grade,parâmetros,raster</translation>
  </message>
  <message>
    <source>epoch,velocity,vemos,itrf,ppp,gnss,plate</source>
    <translation>época,velocidade,vemos,itrf,ppp,gnss,placa</translation>
  </message>
  <message>
    <source>helmert,least squares,seven parameters,translation,local datum</source>
    <translation>helmert,mínimos quadrados,sete parâmetros,translação,datum local</translation>
  </message>
  <message>
    <source>outside South America</source>
    <translation>fora da América do Sul</translation>
  </message>
  <message>
    <source>this map needs a raster format such as GeoTIFF (.tif)</source>
    <translation>este mapa exige um formato raster como o GeoTIFF (.tif)</translation>
  </message>
  <message>
    <source>which,datum,detect,unknown,control,sad69,córrego alegre</source>
    <translation>qual,datum,detectar,desconhecido,controle,sad69,córrego alegre</translation>
  </message>
  <message>
    <source>with a duplicate id</source>
    <translation>com identificador duplicado</translation>
  </message>
  <message>
    <source>with no match in the other layer</source>
    <translation>sem correspondente na outra camada</translation>
  </message>
  <message>
    <source>without a geometry</source>
    <translation>sem geometria</translation>
  </message>
  <message>
    <source>without an id</source>
    <translation>sem identificador</translation>
  </message>
  <message>
    <source>{frame} was assumed from the extent's CRS. For another realization, choose 'Source frame' (SOURCE).</source>
    <translation>Presumiu-se {frame} pelo SRC da extensão. Para outra materialização, escolha o 'Referencial de origem' (SOURCE).</translation>
  </message>
  <message>
    <source>{place} lies in a gap of {file}, or beyond it.</source>
    <translation>{place} fica em uma lacuna de {file}, ou fora dele.</translation>
  </message>
  <message>
    <source>{place} lies outside Brazil's box, where the built-in velocities do not hold. Give a VEMOS file in 'Velocity file' (VELOCITY_FILE).</source>
    <translation>{place} fica fora do retângulo do Brasil, onde as velocidades embutidas não valem. Informe um arquivo VEMOS em 'Arquivo de velocidades' (VELOCITY_FILE).</translation>
  </message>
  <message>
    <source>{share} of the map is away from the network, where the grid extrapolates.</source>
    <translation>{share} do mapa está longe da rede, onde a grade extrapola.</translation>
  </message>
  <message>
    <source>{share} of the map is outside the grid, and has no value.</source>
    <translation>{share} do mapa está fora da grade e não tem valor.</translation>
  </message>
  <message>
    <source>{share} of the map is outside the grid, and shows the shift of the parameters.</source>
    <translation>{share} do mapa está fora da grade e mostra o deslocamento dos parâmetros.</translation>
  </message>
</context>
</TS>
