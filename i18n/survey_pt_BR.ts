<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
  <name>sgb</name>
  <message>
    <source>A residual is the control point less the converted point.</source>
    <translation>O resíduo é o ponto de controle menos o ponto convertido.</translation>
  </message>
  <message>
    <source>A table of the frames from best to worst, with their residuals in metres.</source>
    <translation>Uma tabela dos referenciais, do melhor ao pior, com os resíduos em metros.</translation>
  </message>
  <message>
    <source>Answer</source>
    <translation>Resposta</translation>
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
    <source>Check the points and their pairing. If they are right, 'Fit transformation parameters' (sgb:fitparameters) can give the layer parameters of its own.</source>
    <translation>Confira os pontos e o pareamento. Se estiverem certos, 'Ajustar parâmetros de transformação' (sgb:fitparameters) pode dar à camada parâmetros próprios.</translation>
  </message>
  <message>
    <source>Conclusive</source>
    <translation>Conclusivo</translation>
  </message>
  <message>
    <source>Control points</source>
    <translation>Pontos de controle</translation>
  </message>
  <message>
    <source>East (m)</source>
    <translation>Leste (m)</translation>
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
    <source>Frame</source>
    <translation>Referencial</translation>
  </message>
  <message>
    <source>Horizontal (m)</source>
    <translation>Horizontal (m)</translation>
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
    <source>Inconclusive.</source>
    <translation>Inconclusivo.</translation>
  </message>
  <message>
    <source>Key of the best frame</source>
    <translation>Chave do melhor referencial</translation>
  </message>
  <message>
    <source>Left out as blunders, far from where the other points agree: {names}.</source>
    <translation>Deixados de fora como erros grosseiros, por destoarem dos demais pontos: {names}.</translation>
  </message>
  <message>
    <source>Most points suit {frame}, but over a quarter do not. The layer may mix realizations, or the points may be paired wrongly.</source>
    <translation>A maioria dos pontos condiz com {frame}, mas mais de um quarto não. A camada pode misturar materializações, ou os pontos podem estar mal pareados.</translation>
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
    <source>Old points</source>
    <translation>Pontos antigos</translation>
  </message>
  <message>
    <source>Only the {count} largest are listed.</source>
    <translation>Somente os {count} maiores são listados.</translation>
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
    <source>Point</source>
    <translation>Ponto</translation>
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
    <source>Points with their old coordinates. They are never changed.</source>
    <translation>Pontos com as suas coordenadas antigas. Nunca são alterados.</translation>
  </message>
  <message>
    <source>RMS (m)</source>
    <translation>EMQ (m)</translation>
  </message>
  <message>
    <source>Ranking</source>
    <translation>Classificação</translation>
  </message>
  <message>
    <source>Residuals in {frame}</source>
    <translation>Resíduos em {frame}</translation>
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
    <source>Set the layer's CRS to {crs}.</source>
    <translation>Defina o SRC da camada como {crs}.</translation>
  </message>
  <message>
    <source>Standing</source>
    <translation>Situação</translation>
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
    <source>The layer '{layer}' has no CRS. Set the one that it was made in, in the layer's properties or with 'Assign projection'.</source>
    <translation>A camada '{layer}' não tem SRC. Defina aquele em que ela foi feita, nas propriedades da camada ou com 'Atribuir projeção'.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has no column '{name}'. Its columns are: {names}.</source>
    <translation>A camada '{layer}' não tem a coluna '{name}'. As colunas dela são: {names}.</translation>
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
    <source>The points are in {frame}: RMS {rms}, against {next} for the next frame.</source>
    <translation>Os pontos estão em {frame}: EMQ de {rms}, contra {next} do referencial seguinte.</translation>
  </message>
  <message>
    <source>The same points, with their known SIRGAS2000 coordinates.</source>
    <translation>Os mesmos pontos, com as suas coordenadas SIRGAS2000 conhecidas.</translation>
  </message>
  <message>
    <source>These points cannot decide between: {frames}. Add more points, or more precise ones.</source>
    <translation>Estes pontos não permitem decidir entre: {frames}. Acrescente mais pontos, ou pontos mais precisos.</translation>
  </message>
  <message>
    <source>They need no conversion.</source>
    <translation>Eles não precisam de conversão.</translation>
  </message>
  <message>
    <source>To convert, choose {frame} in 'Source frame' (SOURCE={number}).</source>
    <translation>Para converter, escolha {frame} em 'Referencial de origem' (SOURCE={number}).</translation>
  </message>
  <message>
    <source>Which realization: {name}</source>
    <translation>Qual materialização: {name}</translation>
  </message>
  <message>
    <source>outside South America</source>
    <translation>fora da América do Sul</translation>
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
</context>
</TS>
