<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
  <name>sgb</name>
  <message>
    <source>(only a sample is drawn)</source>
    <translation>(só uma amostra é desenhada)</translation>
  </message>
  <message>
    <source>A line or a polygon counts with the largest value among its vertices.</source>
    <translation>Uma linha ou um polígono conta com o maior valor entre os seus vértices.</translation>
  </message>
  <message>
    <source>A realization is one adjustment of a datum's network. The same mark has coordinates metres apart in each, and files do not say which they used.</source>
    <translation>Uma materialização é um ajustamento da rede de um datum. As coordenadas de um mesmo marco diferem em metros de uma para outra, e os arquivos não dizem qual usaram.</translation>
  </message>
  <message>
    <source>A temporary layer</source>
    <translation>Uma camada temporária</translation>
  </message>
  <message>
    <source>A temporary layer cannot take these features ({reason}). It holds only one kind of geometry: write to a GeoPackage instead.</source>
    <translation>Uma camada temporária não aceita estas feições ({reason}). Ela guarda um só tipo de geometria: grave em um GeoPackage.</translation>
  </message>
  <message>
    <source>Add the layer that you want to convert to the project.</source>
    <translation>Adicione ao projeto a camada que você quer converter.</translation>
  </message>
  <message>
    <source>Add these areas to the project</source>
    <translation>Adicionar estas áreas ao projeto</translation>
  </message>
  <message>
    <source>All of Brazil</source>
    <translation>Brasil inteiro</translation>
  </message>
  <message>
    <source>All the data lie in the network area, where the grid is at its best.</source>
    <translation>Todos os dados estão na área da rede, onde a grade é mais confiável.</translation>
  </message>
  <message>
    <source>Before 1987, satellite surveys used the Transit frames.</source>
    <translation>Antes de 1987, os levantamentos por satélite usavam os referenciais do Transit.</translation>
  </message>
  <message>
    <source>Borders: Natural Earth, through QGIS.</source>
    <translation>Limites: Natural Earth, por meio do QGIS.</translation>
  </message>
  <message>
    <source>Cancel</source>
    <translation>Cancelar</translation>
  </message>
  <message>
    <source>Cancelled. Nothing was written.</source>
    <translation>Cancelado. Nada foi gravado.</translation>
  </message>
  <message>
    <source>Cannot be converted: {share}.</source>
    <translation>Sem conversão possível: {share}.</translation>
  </message>
  <message>
    <source>Check again</source>
    <translation>Verificar de novo</translation>
  </message>
  <message>
    <source>Check coverage</source>
    <translation>Verificar a abrangência</translation>
  </message>
  <message>
    <source>Check coverage, then convert</source>
    <translation>Verificar a abrangência e converter</translation>
  </message>
  <message>
    <source>Checking the coverage of {layer}</source>
    <translation>Verificando a abrangência de {layer}</translation>
  </message>
  <message>
    <source>Choose both layers of points.</source>
    <translation>Escolha as duas camadas de pontos.</translation>
  </message>
  <message>
    <source>Choose the realization that the coordinate is in.</source>
    <translation>Escolha a materialização em que a coordenada está.</translation>
  </message>
  <message>
    <source>Classical marks (triangulation or traverse)</source>
    <translation>Marcos da Rede Clássica (triangulação ou poligonação)</translation>
  </message>
  <message>
    <source>Classifies each feature by the grid's coverage, and converts the layer to SIRGAS2000.</source>
    <translation>Classifica cada feição pela abrangência da grade e converte a camada para SIRGAS2000.</translation>
  </message>
  <message>
    <source>Close</source>
    <translation>Fechar</translation>
  </message>
  <message>
    <source>Comparing the points…</source>
    <translation>Comparando os pontos…</translation>
  </message>
  <message>
    <source>Convert to SIRGAS2000</source>
    <translation>Converter para SIRGAS2000</translation>
  </message>
  <message>
    <source>Convert to SIRGAS2000…</source>
    <translation>Converter para SIRGAS2000…</translation>
  </message>
  <message>
    <source>Converting a point</source>
    <translation>Convertendo um ponto</translation>
  </message>
  <message>
    <source>Coordinate</source>
    <translation>Coordenada</translation>
  </message>
  <message>
    <source>Coordinates from GPS or Doppler marks take the parameters, never a grid (annex 1.4).</source>
    <translation>Coordenadas obtidas de marcos GPS ou Doppler usam os parâmetros, nunca uma grade (anexo, item 1.4).</translation>
  </message>
  <message>
    <source>Copy the result</source>
    <translation>Copiar o resultado</translation>
  </message>
  <message>
    <source>Coverage</source>
    <translation>Abrangência</translation>
  </message>
  <message>
    <source>Coverage areas</source>
    <translation>Áreas de abrangência</translation>
  </message>
  <message>
    <source>Coverage areas of the grids</source>
    <translation>Áreas de abrangência das grades</translation>
  </message>
  <message>
    <source>Coverage report: {name}</source>
    <translation>Relatório de abrangência: {name}</translation>
  </message>
  <message>
    <source>Córrego Alegre has no realization by satellite. The data were probably converted to it with parameters, which the method 'Three translations' undoes.</source>
    <translation>O Córrego Alegre não tem materialização por satélite. Os dados provavelmente foram convertidos para ele com parâmetros, o que o método 'Três translações' desfaz.</translation>
  </message>
  <message>
    <source>Córrego Alegre was adjusted in 1961, and again in 1970 and 1972.</source>
    <translation>O Córrego Alegre foi ajustado em 1961, e de novo em 1970 e 1972.</translation>
  </message>
  <message>
    <source>Distance from a station (km)</source>
    <translation>Distância de uma estação (km)</translation>
  </message>
  <message>
    <source>Draws Figures A1 to A4 of R.PR 01/2015: for each of IBGE's four grids, its rectangle and the area of the geodetic network behind it.
Near the network a grid models real distortion. Elsewhere in the rectangle it is official, but it extrapolates.
The network area is an estimate from the grid, not IBGE's own outline. Give a layer of stations to use circles around them instead. Without the grids installed, only the rectangles are drawn.</source>
    <translation>Desenha as Figuras A1 a A4 da R.PR 01/2015: para cada uma das quatro grades do IBGE, o seu retângulo e a área da rede geodésica que lhe deu origem.
Perto da rede, a grade modela distorções reais. No resto do retângulo ela é oficial, mas extrapola.
A área da rede é uma estimativa feita a partir da grade, não um contorno do IBGE. Informe uma camada de estações para usar círculos em torno delas. Sem as grades instaladas, só os retângulos são desenhados.</translation>
  </message>
  <message>
    <source>Draws the layers of this CRS in the right place, without converting them.</source>
    <translation>Desenha as camadas deste SRC no lugar certo, sem convertê-las.</translation>
  </message>
  <message>
    <source>Example models</source>
    <translation>Modelos de exemplo</translation>
  </message>
  <message>
    <source>Figure {figure}: {frame}</source>
    <translation>Figura {figure}: {frame}</translation>
  </message>
  <message>
    <source>Finds the realization of a point layer from control points, and converts the layer with it. If the answer is not conclusive, it stops and says why.</source>
    <translation>Descobre a materialização de uma camada de pontos a partir de pontos de controle e converte a camada com ela. Se a resposta não for conclusiva, para e diz por quê.</translation>
  </message>
  <message>
    <source>Folder with the grids</source>
    <translation>Pasta com as grades</translation>
  </message>
  <message>
    <source>From a folder…</source>
    <translation>De uma pasta…</translation>
  </message>
  <message>
    <source>GPS or Doppler marks</source>
    <translation>Marcos da Técnica Doppler ou GPS</translation>
  </message>
  <message>
    <source>Help me choose…</source>
    <translation>Ajude-me a escolher…</translation>
  </message>
  <message>
    <source>I do not know</source>
    <translation>Não sei</translation>
  </message>
  <message>
    <source>IBGE readjusted the classical network in 1996.</source>
    <translation>O IBGE reajustou a rede clássica em 1996.</translation>
  </message>
  <message>
    <source>IBGE's grid {name}</source>
    <translation>Grade {name} do IBGE</translation>
  </message>
  <message>
    <source>IBGE's grids</source>
    <translation>Grades do IBGE</translation>
  </message>
  <message>
    <source>IBGE's grids are not installed. The official conversion needs them (1 MB).</source>
    <translation>As grades do IBGE não estão instaladas. A conversão oficial precisa delas (1 MB).</translation>
  </message>
  <message>
    <source>Id field (optional)</source>
    <translation>Campo de identificação (opcional)</translation>
  </message>
  <message>
    <source>Identify the realization, then convert with it</source>
    <translation>Identificar a materialização e converter com ela</translation>
  </message>
  <message>
    <source>In 'Save as', give the folder too.</source>
    <translation>Em 'Salvar como', indique também a pasta.</translation>
  </message>
  <message>
    <source>In SIRGAS2000</source>
    <translation>Em SIRGAS2000</translation>
  </message>
  <message>
    <source>Install the grids</source>
    <translation>Instalar as grades</translation>
  </message>
  <message>
    <source>Installing the grids…</source>
    <translation>Instalando as grades…</translation>
  </message>
  <message>
    <source>It could also be: {frames}.</source>
    <translation>Também pode ser: {frames}.</translation>
  </message>
  <message>
    <source>Latitude and longitude, UTM with its zone, or XYZ</source>
    <translation>Latitude e longitude, UTM com o fuso, ou XYZ</translation>
  </message>
  <message>
    <source>Layer</source>
    <translation>Camada</translation>
  </message>
  <message>
    <source>Layers in {crs} are now drawn as {frame}, by the official route. No file was changed.</source>
    <translation>As camadas em {crs} agora são desenhadas como {frame}, pela transformação oficial. Nenhum arquivo foi alterado.</translation>
  </message>
  <message>
    <source>Layers in {frame} are drawn in the right place already.</source>
    <translation>As camadas em {frame} já são desenhadas no lugar certo.</translation>
  </message>
  <message>
    <source>Legacy CRS</source>
    <translation>SRC antigo</translation>
  </message>
  <message>
    <source>Limit of the grid</source>
    <translation>Limite da grade</translation>
  </message>
  <message>
    <source>Makes the open project draw every layer of one legacy CRS where the official conversion would put it, without converting any file.
When the project is opened on another computer, the plugin finds the grids there, or warns that they are missing. Without the plugin and its grids, QGIS goes back to its own approximate shift and does not say so.
Undoing gives the project back the operations that it had, for all CRSs.</source>
    <translation>Faz o projeto aberto desenhar todas as camadas de um SRC antigo onde a conversão oficial as colocaria, sem converter nenhum arquivo.
Quando o projeto é aberto em outro computador, o complemento localiza as grades lá, ou avisa que elas faltam. Sem o complemento e as grades, o QGIS volta ao seu próprio deslocamento aproximado, sem avisar.
Desfazer devolve ao projeto as operações que ele tinha, para todos os SRC.</translation>
  </message>
  <message>
    <source>Map</source>
    <translation>Mapa</translation>
  </message>
  <message>
    <source>More options</source>
    <translation>Mais opções</translation>
  </message>
  <message>
    <source>Network area (an estimate from the grid)</source>
    <translation>Área da rede (estimativa a partir da grade)</translation>
  </message>
  <message>
    <source>Network area (around your stations)</source>
    <translation>Área da rede (em torno das suas estações)</translation>
  </message>
  <message>
    <source>Network areas are missing where the grid is. {reason}</source>
    <translation>Onde falta a grade, falta também a área da rede. {reason}</translation>
  </message>
  <message>
    <source>No shift: only the CRS changes</source>
    <translation>Sem deslocamento: só o SRC muda</translation>
  </message>
  <message>
    <source>None, as no grid applied</source>
    <translation>Nenhum, pois não se aplicou grade</translation>
  </message>
  <message>
    <source>North-east corner</source>
    <translation>Canto nordeste</translation>
  </message>
  <message>
    <source>Not needed for UTM or degrees</source>
    <translation>Desnecessário para UTM ou graus</translation>
  </message>
  <message>
    <source>Open the report</source>
    <translation>Abrir o relatório</translation>
  </message>
  <message>
    <source>Or find out from points known in SIRGAS2000</source>
    <translation>Ou descubra com pontos conhecidos em SIRGAS2000</translation>
  </message>
  <message>
    <source>Other grids</source>
    <translation>Outras grades</translation>
  </message>
  <message>
    <source>Own stations</source>
    <translation>Estações próprias</translation>
  </message>
  <message>
    <source>Parameters will be used there, and the shift jumps by metres at the edge.</source>
    <translation>Ali serão usados os parâmetros, e o deslocamento dá um salto de metros na borda.</translation>
  </message>
  <message>
    <source>Parameters will be used there, which is not official and can be 21 m off.</source>
    <translation>Ali serão usados parâmetros, o que não é oficial e pode errar em 21 m.</translation>
  </message>
  <message>
    <source>Parameters, without a grid</source>
    <translation>Parâmetros, sem grade</translation>
  </message>
  <message>
    <source>Probably {frame}.</source>
    <translation>Provavelmente {frame}.</translation>
  </message>
  <message>
    <source>QGIS does not apply the official operation from {source} to {target}. Restart QGIS and try again.</source>
    <translation>O QGIS não aplica a operação oficial de {source} para {target}. Reinicie o QGIS e tente de novo.</translation>
  </message>
  <message>
    <source>Radius (km)</source>
    <translation>Raio (km)</translation>
  </message>
  <message>
    <source>Read as: {values}</source>
    <translation>Lido como: {values}</translation>
  </message>
  <message>
    <source>Realization</source>
    <translation>Materialização</translation>
  </message>
  <message>
    <source>Rejected: {count}, now in a layer of their own.</source>
    <translation>Rejeitadas: {count}, agora em uma camada à parte.</translation>
  </message>
  <message>
    <source>Result</source>
    <translation>Resultado</translation>
  </message>
  <message>
    <source>Save as</source>
    <translation>Salvar como</translation>
  </message>
  <message>
    <source>Select</source>
    <translation>Selecionar</translation>
  </message>
  <message>
    <source>Select a layer in a legacy CRS first.</source>
    <translation>Selecione antes uma camada em um SRC antigo.</translation>
  </message>
  <message>
    <source>Selected features only</source>
    <translation>Apenas feições selecionadas</translation>
  </message>
  <message>
    <source>Shows on maps</source>
    <translation>Visível em mapas</translation>
  </message>
  <message>
    <source>Sigma</source>
    <translation>Desvio-padrão</translation>
  </message>
  <message>
    <source>Single point</source>
    <translation>Ponto único</translation>
  </message>
  <message>
    <source>South-west corner</source>
    <translation>Canto sudoeste</translation>
  </message>
  <message>
    <source>Stations of the network</source>
    <translation>Estações da rede</translation>
  </message>
  <message>
    <source>Stations outside South America were left out: {count}.</source>
    <translation>Estações fora da América do Sul foram ignoradas: {count}.</translation>
  </message>
  <message>
    <source>Takes the official routes out of the project.</source>
    <translation>Retira do projeto as transformações oficiais.</translation>
  </message>
  <message>
    <source>Tells how far IBGE's grid can be trusted where a vector or raster layer lies, as annex 1.2 of R.PR 01/2015 asks. Nothing is converted.
Each feature, or the raster's footprint, gets the column sgb_cover: 'network' near the geodetic stations, 'grid' where the grid extrapolates, or 'outside' beyond it. A feature takes the class of its worst vertex.
The network area is an estimate from the grid, unless you give a layer of stations.</source>
    <translation>Informa até que ponto a grade do IBGE é confiável onde está uma camada vetorial ou raster, como pede o item 1.2 do anexo da R.PR 01/2015. Nada é convertido.
Cada feição, ou o contorno do raster, recebe a coluna sgb_cover: 'network' perto das estações geodésicas, 'grid' onde a grade extrapola, ou 'outside' fora dela. A feição fica com a classe do seu pior vértice.
A área da rede é uma estimativa feita a partir da grade, a menos que você informe uma camada de estações.</translation>
  </message>
  <message>
    <source>The CRS does not say.</source>
    <translation>O SRC não informa.</translation>
  </message>
  <message>
    <source>The CRS of the unconverted layers. Not needed to undo.</source>
    <translation>O SRC das camadas não convertidas. Não é necessário para desfazer.</translation>
  </message>
  <message>
    <source>The PostGIS destination names no table.</source>
    <translation>O destino PostGIS não indica nenhuma tabela.</translation>
  </message>
  <message>
    <source>The close view is {km} km high.</source>
    <translation>O detalhe tem {km} km de altura.</translation>
  </message>
  <message>
    <source>The column 'frame' has the realization, and 'area' is 'grid' or 'network'.</source>
    <translation>A coluna 'frame' traz a materialização, e 'area' vale 'grid' (grade) ou 'network' (rede).</translation>
  </message>
  <message>
    <source>The conversion will stop, unless you allow parameters there.</source>
    <translation>A conversão será interrompida, a menos que você permita parâmetros ali.</translation>
  </message>
  <message>
    <source>The coverage was not checked.</source>
    <translation>A abrangência não foi verificada.</translation>
  </message>
  <message>
    <source>The database '{database}' has no SRID for {crs}. Add it to spatial_ref_sys, or choose a CRS with an EPSG code in 'Target CRS' (TARGET_CRS).</source>
    <translation>O banco de dados '{database}' não tem SRID para {crs}. Acrescente-o a spatial_ref_sys, ou escolha um SRC com código EPSG em 'SRC de destino' (TARGET_CRS).</translation>
  </message>
  <message>
    <source>The database '{database}' was not changed: {reason}</source>
    <translation>O banco de dados '{database}' não foi alterado: {reason}</translation>
  </message>
  <message>
    <source>The date alone does not tell classical marks from GPS or Doppler ones.</source>
    <translation>Só a data não distingue marcos clássicos de marcos GPS ou Doppler.</translation>
  </message>
  <message>
    <source>The date does not tell the datum. Brazil adopted Córrego Alegre in the 1950s, SAD69 in 1979 and SIRGAS2000 in 2005, and all three were allowed until 2015. Look for the datum in the map's margin or the survey's papers.</source>
    <translation>A data não revela o datum. O Brasil adotou o Córrego Alegre nos anos 1950, o SAD69 em 1979 e o SIRGAS2000 em 2005, e os três foram admitidos até 2015. Procure o datum na margem do mapa ou nos documentos do levantamento.</translation>
  </message>
  <message>
    <source>The features or the footprint, where they were, with the column sgb_cover.</source>
    <translation>As feições ou o contorno, onde estavam, com a coluna sgb_cover.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has no station in South America. Check its CRS.</source>
    <translation>A camada '{layer}' não tem nenhuma estação na América do Sul. Verifique o seu SRC.</translation>
  </message>
  <message>
    <source>The layer '{name}' was added to the project.</source>
    <translation>A camada '{name}' foi adicionada ao projeto.</translation>
  </message>
  <message>
    <source>The layer has no CRS. Set one in its properties first.</source>
    <translation>A camada não tem SRC. Defina um antes, nas propriedades dela.</translation>
  </message>
  <message>
    <source>The layer has nothing to move.</source>
    <translation>A camada não tem nada a deslocar.</translation>
  </message>
  <message>
    <source>The layer's CRS does not name its datum. Choose the realization.</source>
    <translation>O SRC da camada não indica o datum. Escolha a materialização.</translation>
  </message>
  <message>
    <source>The layer's own</source>
    <translation>O da própria camada</translation>
  </message>
  <message>
    <source>The point lies in the network area, where the grid is at its best.</source>
    <translation>O ponto está na área da rede, onde a grade é mais confiável.</translation>
  </message>
  <message>
    <source>The project has its former operations back.</source>
    <translation>O projeto voltou às operações que tinha.</translation>
  </message>
  <message>
    <source>The project uses no official route.</source>
    <translation>O projeto não usa nenhuma transformação oficial.</translation>
  </message>
  <message>
    <source>The project's record of the official route is damaged, or needs a newer plugin.</source>
    <translation>O registro da transformação oficial no projeto está danificado, ou exige uma versão mais nova do complemento.</translation>
  </message>
  <message>
    <source>The raster cannot be converted.</source>
    <translation>O raster não pode ser convertido.</translation>
  </message>
  <message>
    <source>The raster reaches outside the grid of {frame}.</source>
    <translation>O raster sai da grade de {frame}.</translation>
  </message>
  <message>
    <source>The raster reaches outside the {frame} network area, where the grid extrapolates.</source>
    <translation>O raster sai da área da rede de {frame}, para onde a grade extrapola.</translation>
  </message>
  <message>
    <source>The report has {count} warning.</source>
    <translation>O relatório tem {count} aviso.</translation>
  </message>
  <message>
    <source>The report has {count} warnings.</source>
    <translation>O relatório tem {count} avisos.</translation>
  </message>
  <message>
    <source>The result is official, but less certain.</source>
    <translation>O resultado é oficial, mas menos seguro.</translation>
  </message>
  <message>
    <source>The run failed.</source>
    <translation>A execução falhou.</translation>
  </message>
  <message>
    <source>The same projection</source>
    <translation>A mesma projeção</translation>
  </message>
  <message>
    <source>The survey is newer than the adjustments of 1970 and 1972. If it extended an older map, it may still be in the adjustment of 1961.</source>
    <translation>O levantamento é posterior aos ajustamentos de 1970 e 1972. Se ele ampliou um mapa mais antigo, ainda pode estar no ajustamento de 1961.</translation>
  </message>
  <message>
    <source>The survey is newer than the readjustment of 1996. If it extended an older map, or used older sheets of the marks, it is still in the original SAD69.</source>
    <translation>O levantamento é posterior ao reajustamento de 1996. Se ele ampliou um mapa mais antigo, ou usou monografias antigas dos marcos, ainda está no SAD69 original.</translation>
  </message>
  <message>
    <source>The survey is older than both adjustments that have a grid.</source>
    <translation>O levantamento é anterior aos dois ajustamentos que têm grade.</translation>
  </message>
  <message>
    <source>The survey is older than the adjustments of 1970 and 1972.</source>
    <translation>O levantamento é anterior aos ajustamentos de 1970 e 1972.</translation>
  </message>
  <message>
    <source>The survey is older than the readjustment of 1996.</source>
    <translation>O levantamento é anterior ao reajustamento de 1996.</translation>
  </message>
  <message>
    <source>The usual meaning of the CRS {crs}.</source>
    <translation>É o significado usual do SRC {crs}.</translation>
  </message>
  <message>
    <source>The vector or raster layer to check.</source>
    <translation>A camada vetorial ou raster a verificar.</translation>
  </message>
  <message>
    <source>These answers cannot decide between: {frames}.</source>
    <translation>Estas respostas não permitem decidir entre: {frames}.</translation>
  </message>
  <message>
    <source>This algorithm needs an open project.</source>
    <translation>Este algoritmo precisa de um projeto aberto.</translation>
  </message>
  <message>
    <source>This conversion uses no grid, so there is no coverage to check.</source>
    <translation>Esta conversão não usa grade, portanto não há abrangência a verificar.</translation>
  </message>
  <message>
    <source>This project asks for the official route, which cannot be used now: its legacy layers may be drawn metres off.</source>
    <translation>Este projeto pede a transformação oficial, que não pode ser usada agora: as camadas antigas podem estar desenhadas a metros do lugar certo.</translation>
  </message>
  <message>
    <source>Type the year with four digits, such as 1988.</source>
    <translation>Digite o ano com quatro algarismos, como 1988.</translation>
  </message>
  <message>
    <source>Typical shift</source>
    <translation>Deslocamento típico</translation>
  </message>
  <message>
    <source>Undo instead</source>
    <translation>Desfazer</translation>
  </message>
  <message>
    <source>Undo the official route in this project</source>
    <translation>Desfazer a transformação oficial neste projeto</translation>
  </message>
  <message>
    <source>Use the official route in this project</source>
    <translation>Usar a transformação oficial neste projeto</translation>
  </message>
  <message>
    <source>Use this realization</source>
    <translation>Usar esta materialização</translation>
  </message>
  <message>
    <source>Vertices of the data, or an even sample of them.</source>
    <translation>Vértices dos dados, ou uma amostra uniforme deles.</translation>
  </message>
  <message>
    <source>WGS 84 changed at the start of 1994 (annex 2).</source>
    <translation>O WGS 84 mudou no início de 1994 (anexo, item 2).</translation>
  </message>
  <message>
    <source>WGS 84 from 1987 to 1993 takes parameters (annex 2.1).</source>
    <translation>O WGS 84 de 1987 a 1993 exige parâmetros (anexo, item 2.1).</translation>
  </message>
  <message>
    <source>WGS 84 since 1994 counts as equal to SIRGAS2000 (annex 2.2).</source>
    <translation>O WGS 84 desde 1994 é considerado igual ao SIRGAS2000 (anexo, item 2.2).</translation>
  </message>
  <message>
    <source>What reaches outside will be rejected, unless you allow parameters there.</source>
    <translation>O que sair da grade será rejeitado, a menos que você permita parâmetros ali.</translation>
  </message>
  <message>
    <source>What will happen</source>
    <translation>O que vai acontecer</translation>
  </message>
  <message>
    <source>When was the survey or the mapping made?</source>
    <translation>Quando foi feito o levantamento ou o mapeamento?</translation>
  </message>
  <message>
    <source>Which marks was it tied to?</source>
    <translation>A que marcos ele foi amarrado?</translation>
  </message>
  <message>
    <source>Which realization are the layers in this CRS in?</source>
    <translation>Em que materialização estão as camadas deste SRC?</translation>
  </message>
  <message>
    <source>Which realization?</source>
    <translation>Qual materialização?</translation>
  </message>
  <message>
    <source>With a layer of stations, the network area is all that lies this near to one.</source>
    <translation>Com uma camada de estações, a área da rede é tudo o que fica até essa distância de alguma delas.</translation>
  </message>
  <message>
    <source>Year, or empty if you do not know</source>
    <translation>Ano, ou vazio se você não souber</translation>
  </message>
  <message>
    <source>Your choice.</source>
    <translation>Escolha sua.</translation>
  </message>
  <message>
    <source>Your data</source>
    <translation>Seus dados</translation>
  </message>
  <message>
    <source>Your own layer of geodetic stations, to replace the estimated network area.</source>
    <translation>A sua própria camada de estações geodésicas, para substituir a área estimada da rede.</translation>
  </message>
  <message>
    <source>Zoom</source>
    <translation>Aproximar</translation>
  </message>
  <message>
    <source>Zoom to the data</source>
    <translation>Aproximar dos dados</translation>
  </message>
  <message>
    <source>at 1:{scale} and larger</source>
    <translation>em 1:{scale} e maiores</translation>
  </message>
  <message>
    <source>no connection; check the address, the user and the password</source>
    <translation>sem conexão; verifique o endereço, o usuário e a senha</translation>
  </message>
  <message>
    <source>{count} of {total} features lie outside the grid of {frame}, wholly or in part.</source>
    <translation>{count} de {total} feições estão fora da grade de {frame}, no todo ou em parte.</translation>
  </message>
  <message>
    <source>{count} of {total} features lie outside the {frame} network area, where the grid extrapolates.</source>
    <translation>{count} de {total} feições estão fora da área da rede de {frame}, onde a grade extrapola.</translation>
  </message>
  <message>
    <source>{count} of {total} features lies outside the grid of {frame}, wholly or in part.</source>
    <translation>{count} de {total} feições está fora da grade de {frame}, no todo ou em parte.</translation>
  </message>
  <message>
    <source>{count} of {total} features lies outside the {frame} network area, where the grid extrapolates.</source>
    <translation>{count} de {total} feições está fora da área da rede de {frame}, onde a grade extrapola.</translation>
  </message>
  <message>
    <source>{file} exists. Replace it?</source>
    <translation>{file} já existe. Substituí-lo?</translation>
  </message>
  <message>
    <source>{file} exists. Write the layer '{layer}' into it, in place of any of that name?</source>
    <translation>{file} já existe. Gravar nele a camada '{layer}', no lugar de qualquer outra com esse nome?</translation>
  </message>
  <message>
    <source>{frame} (up to {distance} away here)</source>
    <translation>{frame} (até {distance} de diferença aqui)</translation>
  </message>
  <message>
    <source>{name} (rejected)</source>
    <translation>{name} (rejeitadas)</translation>
  </message>
  <message>
    <source>{summary}
To adapt this model, open {file} in the graphical modeler and save a copy.</source>
    <translation>{summary}
Para adaptar este modelo, abra {file} no modelador gráfico e salve uma cópia.</translation>
  </message>
</context>
</TS>
