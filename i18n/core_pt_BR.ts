<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
  <name>sgb</name>
  <message>
    <source>'{key}' is not a frame. The frames are: {keys}.</source>
    <translation>'{key}' não é um referencial. Os referenciais são: {keys}.</translation>
  </message>
  <message>
    <source>'{value}' is not a CRS ({name}).</source>
    <translation>'{value}' não é um SRC ({name}).</translation>
  </message>
  <message>
    <source>'{value}' is not a value of {name}. Use one of: {values}.</source>
    <translation>'{value}' não é um valor de {name}. Use um destes: {values}.</translation>
  </message>
  <message>
    <source>A CRS on the target frame's datum. If empty, the input's projection is kept.</source>
    <translation>Um SRC no datum do referencial de destino. Se ficar vazio, a projeção da entrada é mantida.</translation>
  </message>
  <message>
    <source>A GeoPackage would.</source>
    <translation>Um GeoPackage preservaria.</translation>
  </message>
  <message>
    <source>A coordinate is not a number.</source>
    <translation>Uma coordenada não é um número.</translation>
  </message>
  <message>
    <source>A feature cannot be written to {file}: {reason}</source>
    <translation>Não foi possível gravar uma feição em {file}: {reason}</translation>
  </message>
  <message>
    <source>A file cannot be read or written: {reason}</source>
    <translation>Não foi possível ler ou gravar um arquivo: {reason}</translation>
  </message>
  <message>
    <source>A printable page with the method, the results and every warning.</source>
    <translation>Uma página para impressão com o método, os resultados e todos os avisos.</translation>
  </message>
  <message>
    <source>A server that has the files br_ibge_*.tif, if your network has its own copy.</source>
    <translation>Um servidor com os arquivos br_ibge_*.tif, se a sua rede tiver uma cópia própria.</translation>
  </message>
  <message>
    <source>Across the edge of the grid: {share} ({names}). The shift jumps there by up to {step}. Shared vertices stay shared.</source>
    <translation>Cruzando a borda da grade: {share} ({names}). Ali o deslocamento dá um salto de até {step}. Os vértices comuns continuam comuns.</translation>
  </message>
  <message>
    <source>Add audit columns</source>
    <translation>Adicionar colunas de auditoria</translation>
  </message>
  <message>
    <source>Adds each feature's method, coverage class, shift and grid sigmas (sgb_* columns).</source>
    <translation>Acrescenta o método, a classe de abrangência, o deslocamento e os sigmas da grade de cada feição (colunas sgb_*).</translation>
  </message>
  <message>
    <source>As the CRS says</source>
    <translation>Conforme o SRC</translation>
  </message>
  <message>
    <source>As the resolution says: parameters for SAD69, reject for Córrego Alegre</source>
    <translation>Conforme a resolução: parâmetros para SAD69, rejeitar para Córrego Alegre</translation>
  </message>
  <message>
    <source>Astro Datum Chuá</source>
    <translation>Astro Datum Chuá</translation>
  </message>
  <message>
    <source>Away from the network of {frame}: {share}. The grid is official there, but it extrapolates (R.PR 01/2015, annex 1.2).</source>
    <translation>Longe da rede de {frame}: {share}. A grade é oficial ali, mas extrapola (R.PR 01/2015, anexo, item 1.2).</translation>
  </message>
  <message>
    <source>Basis</source>
    <translation>Fundamento</translation>
  </message>
  <message>
    <source>Beyond Brazil: {share} ({names}). IBGE's parameters were not made for there. Check the CRS.</source>
    <translation>Além do Brasil: {share} ({names}). Os parâmetros do IBGE não foram feitos para essa região. Verifique o SRC.</translation>
  </message>
  <message>
    <source>Check and compare</source>
    <translation>Verificar e comparar</translation>
  </message>
  <message>
    <source>Check the realization, or allow parameters in 'Outside the grid' (OUTSIDE_GRID).</source>
    <translation>Verifique a materialização, ou permita parâmetros em 'Fora da grade' (OUTSIDE_GRID).</translation>
  </message>
  <message>
    <source>Choose ProGriD's folder, or leave the folder empty to download the grids.</source>
    <translation>Escolha a pasta do ProGriD, ou deixe a pasta vazia para baixar as grades.</translation>
  </message>
  <message>
    <source>Choose one of these in 'Source frame' (SOURCE): {frames}.</source>
    <translation>Escolha um destes em 'Referencial de origem' (SOURCE): {frames}.</translation>
  </message>
  <message>
    <source>Complete Molodensky</source>
    <translation>Molodensky completo</translation>
  </message>
  <message>
    <source>Conversion report: {name}</source>
    <translation>Relatório de conversão: {name}</translation>
  </message>
  <message>
    <source>Convert</source>
    <translation>Converter</translation>
  </message>
  <message>
    <source>Convert vector layer</source>
    <translation>Converter camada vetorial</translation>
  </message>
  <message>
    <source>Converted</source>
    <translation>Com conversão</translation>
  </message>
  <message>
    <source>Converted layer</source>
    <translation>Camada convertida</translation>
  </message>
  <message>
    <source>Converts a vector layer to SIRGAS2000, or between any two Brazilian frames, with the same answer as IBGE's ProGriD.
Choose the source frame if you know it: a CRS says 'SAD69' for three realizations that lie metres apart. Each vertex moves by IBGE's grid where there is one, and by the official parameters elsewhere. Z, M and attributes stay as they are.
The log warns of features away from the geodetic network, outside the grid or across its edge. A feature that cannot be converted goes to the rejected features, with its reason; if that output is not set, the run fails and writes nothing.
The grids must be installed once, with 'Install IBGE's grids'.</source>
    <translation>Converte uma camada vetorial para SIRGAS2000, ou entre dois referenciais brasileiros quaisquer, com o mesmo resultado do ProGriD do IBGE.
Escolha o referencial de origem, se você o conhece: o SRC diz 'SAD69' para três materializações que diferem em metros. Cada vértice é deslocado pela grade do IBGE onde ela existe, e pelos parâmetros oficiais no restante. Z, M e atributos não mudam.
O log avisa sobre feições longe da rede geodésica, fora da grade ou que cruzam a sua borda. Uma feição que não pode ser convertida vai para as feições rejeitadas, com o motivo; se essa saída não for definida, a execução falha e nada é gravado.
As grades precisam ser instaladas uma vez, com 'Instalar as grades do IBGE'.</translation>
  </message>
  <message>
    <source>Coordinates read back up to {distance} off.</source>
    <translation>As coordenadas são lidas com diferença de até {distance}.</translation>
  </message>
  <message>
    <source>Correct the data, or give the true CRS in 'Source CRS' (SOURCE_CRS).</source>
    <translation>Corrija os dados, ou informe o SRC verdadeiro em 'SRC de origem' (SOURCE_CRS).</translation>
  </message>
  <message>
    <source>Count away from the network</source>
    <translation>Quantidade longe da rede</translation>
  </message>
  <message>
    <source>Count converted</source>
    <translation>Quantidade convertida</translation>
  </message>
  <message>
    <source>Count installed</source>
    <translation>Quantidade instalada</translation>
  </message>
  <message>
    <source>Count outside the grid</source>
    <translation>Quantidade fora da grade</translation>
  </message>
  <message>
    <source>Count rejected</source>
    <translation>Quantidade rejeitada</translation>
  </message>
  <message>
    <source>Curves became straight segments.</source>
    <translation>As curvas viraram segmentos retos.</translation>
  </message>
  <message>
    <source>Córrego Alegre 1961</source>
    <translation>Córrego Alegre 1961</translation>
  </message>
  <message>
    <source>Córrego Alegre 1970+1972</source>
    <translation>Córrego Alegre 1970+1972</translation>
  </message>
  <message>
    <source>Data</source>
    <translation>Dados</translation>
  </message>
  <message>
    <source>Download address</source>
    <translation>Endereço para baixar</translation>
  </message>
  <message>
    <source>Downloading {url}</source>
    <translation>Baixando {url}</translation>
  </message>
  <message>
    <source>EPSG operation 4069 (not from IBGE)</source>
    <translation>Operação EPSG 4069 (não é do IBGE)</translation>
  </message>
  <message>
    <source>Every coordinate looks like degrees in Brazil, but the CRS is projected. If they are degrees, the result is wrong: give the true CRS in 'Source CRS' (SOURCE_CRS).</source>
    <translation>Todas as coordenadas parecem graus no Brasil, mas o SRC é projetado. Se forem graus, o resultado está errado: informe o SRC verdadeiro em 'SRC de origem' (SOURCE_CRS).</translation>
  </message>
  <message>
    <source>Features were split into their parts.</source>
    <translation>As feições foram divididas em suas partes.</translation>
  </message>
  <message>
    <source>Fitted parameters (not official)</source>
    <translation>Parâmetros ajustados (não oficial)</translation>
  </message>
  <message>
    <source>Folder with the grids (empty to download)</source>
    <translation>Pasta com as grades (vazia para baixar)</translation>
  </message>
  <message>
    <source>From {source}, in {source_crs}, to {target}, in {target_crs}. Method: {method}.</source>
    <translation>De {source}, em {source_crs}, para {target}, em {target_crs}. Método: {method}.</translation>
  </message>
  <message>
    <source>GDAL reports: {notice}</source>
    <translation>O GDAL informa: {notice}</translation>
  </message>
  <message>
    <source>Geodetic tools</source>
    <translation>Ferramentas geodésicas</translation>
  </message>
  <message>
    <source>Geometries of WKB type {kind} are not supported.</source>
    <translation>Geometrias do tipo WKB {kind} não são suportadas.</translation>
  </message>
  <message>
    <source>Give the layer's true CRS in 'Source CRS' (SOURCE_CRS).</source>
    <translation>Informe o SRC verdadeiro da camada em 'SRC de origem' (SOURCE_CRS).</translation>
  </message>
  <message>
    <source>Grid</source>
    <translation>Grade</translation>
  </message>
  <message>
    <source>Grid and parameters</source>
    <translation>Grade e parâmetros</translation>
  </message>
  <message>
    <source>Grid sigma, east</source>
    <translation>Sigma da grade, leste</translation>
  </message>
  <message>
    <source>Grid sigma, north</source>
    <translation>Sigma da grade, norte</translation>
  </message>
  <message>
    <source>IBGE gives no transformation for Astro Datum Chuá. The parameters used (EPSG operation 4069) are good to 5 m, in the Distrito Federal only.</source>
    <translation>O IBGE não fornece transformação para o Astro Datum Chuá. Os parâmetros usados (operação EPSG 4069) têm exatidão de 5 m, e só no Distrito Federal.</translation>
  </message>
  <message>
    <source>IBGE's grid {name}.GSB (or br_ibge_{name}.tif) is not installed. Searched: {folders}.</source>
    <translation>A grade {name}.GSB do IBGE (ou br_ibge_{name}.tif) não está instalada. Pastas examinadas: {folders}.</translation>
  </message>
  <message>
    <source>If that CRS is wrong, give the true one in 'Source CRS' (SOURCE_CRS).</source>
    <translation>Se esse SRC estiver errado, informe o verdadeiro em 'SRC de origem' (SOURCE_CRS).</translation>
  </message>
  <message>
    <source>In a GeoPackage that exists, only the layer of the same name is replaced.</source>
    <translation>Em um GeoPackage existente, só a camada de mesmo nome é substituída.</translation>
  </message>
  <message>
    <source>In the grid, away from the network</source>
    <translation>Na grade, longe da rede</translation>
  </message>
  <message>
    <source>In the network area</source>
    <translation>Na área da rede</translation>
  </message>
  <message>
    <source>Input</source>
    <translation>Entrada</translation>
  </message>
  <message>
    <source>Input layer</source>
    <translation>Camada de entrada</translation>
  </message>
  <message>
    <source>Install IBGE's grids</source>
    <translation>Instalar as grades do IBGE</translation>
  </message>
  <message>
    <source>Installed in {folder}: {grids}.</source>
    <translation>Instaladas em {folder}: {grids}.</translation>
  </message>
  <message>
    <source>Installs IBGE's four grids (Córrego Alegre 1961 and 1970+1972, SAD69 and SAD69/96) in your QGIS profile, where upgrades of the plugin keep them.
Leave the folder empty to download them (1 MB) with QGIS's network and proxy settings. Without internet, choose a folder that has the .GSB or .tif files, such as ProGriD's.
Each file is checked against the values that IBGE published. One that is cut short, altered or misnamed is refused.</source>
    <translation>Instala as quatro grades do IBGE (Córrego Alegre 1961 e 1970+1972, SAD69 e SAD69/96) no seu perfil do QGIS, onde as atualizações do complemento as preservam.
Deixe a pasta vazia para baixá-las (1 MB) com as configurações de rede e proxy do QGIS. Sem internet, escolha uma pasta que tenha os arquivos .GSB ou .tif, como a do ProGriD.
Cada arquivo é conferido com os valores publicados pelo IBGE. Um arquivo incompleto, alterado ou com o nome trocado é recusado.</translation>
  </message>
  <message>
    <source>Its CRS reads back as {found} instead of {expected}.</source>
    <translation>O seu SRC é lido como {found} em vez de {expected}.</translation>
  </message>
  <message>
    <source>Its GEOGCS lacks {parts}.</source>
    <translation>No seu GEOGCS faltam: {parts}.</translation>
  </message>
  <message>
    <source>Its datum, '{datum}', is none of the Brazilian frames.</source>
    <translation>O seu datum, '{datum}', não é nenhum dos referenciais brasileiros.</translation>
  </message>
  <message>
    <source>Largest (m)</source>
    <translation>Máximo (m)</translation>
  </message>
  <message>
    <source>Layers of the provider '{provider}' cannot be replaced safely. Write to a GeoPackage, and import that.</source>
    <translation>Camadas do provedor '{provider}' não podem ser substituídas com segurança. Grave em um GeoPackage e importe-o.</translation>
  </message>
  <message>
    <source>M values were dropped.</source>
    <translation>Os valores M foram descartados.</translation>
  </message>
  <message>
    <source>Mean (m)</source>
    <translation>Média (m)</translation>
  </message>
  <message>
    <source>Method</source>
    <translation>Método</translation>
  </message>
  <message>
    <source>Method: {means}</source>
    <translation>Método: {means}</translation>
  </message>
  <message>
    <source>NSWC 9Z-2 (Transit, precise ephemerides)</source>
    <translation>NSWC 9Z-2 (Transit, efemérides precisas)</translation>
  </message>
  <message>
    <source>NWL-10D (Transit, broadcast ephemerides)</source>
    <translation>NWL-10D (Transit, efemérides transmitidas)</translation>
  </message>
  <message>
    <source>No change of frame</source>
    <translation>Sem mudança de referencial</translation>
  </message>
  <message>
    <source>No coverage class</source>
    <translation>Sem classe de abrangência</translation>
  </message>
  <message>
    <source>No destination was given for {name}.</source>
    <translation>Nenhum destino foi indicado para {name}.</translation>
  </message>
  <message>
    <source>No shift</source>
    <translation>Sem deslocamento</translation>
  </message>
  <message>
    <source>No sound copy of {files} was found in {folder}.</source>
    <translation>Nenhuma cópia íntegra de {files} foi encontrada em {folder}.</translation>
  </message>
  <message>
    <source>None of the frames uses it.</source>
    <translation>Nenhum dos referenciais o usa.</translation>
  </message>
  <message>
    <source>None.</source>
    <translation>Nenhum.</translation>
  </message>
  <message>
    <source>Not converted: {share} ({names}). The first: {reason}</source>
    <translation>Sem conversão: {share} ({names}). Primeiro caso: {reason}</translation>
  </message>
  <message>
    <source>Not the route that R.PR 01/2015 prescribes</source>
    <translation>Não é o procedimento prescrito pela R.PR 01/2015</translation>
  </message>
  <message>
    <source>Nothing was written. To convert the others, set a layer in 'Rejected features' (REJECTED).</source>
    <translation>Nada foi gravado. Para converter as demais, defina uma camada em 'Feições rejeitadas' (REJECTED).</translation>
  </message>
  <message>
    <source>Official (R.PR 01/2015)</source>
    <translation>Oficial (R.PR 01/2015)</translation>
  </message>
  <message>
    <source>On the step at the edge of the grid: {share} ({names}). The way back from SIRGAS2000 has no single answer there, and the result may be off by the step, up to 21 m.</source>
    <translation>Sobre o degrau da borda da grade: {share} ({names}). Ali a volta a partir do SIRGAS2000 não tem resposta única, e o resultado pode errar pelo tamanho do degrau, até 21 m.</translation>
  </message>
  <message>
    <source>Output</source>
    <translation>Saída</translation>
  </message>
  <message>
    <source>Outside the grid</source>
    <translation>Fora da grade</translation>
  </message>
  <message>
    <source>Outside the grid of {frame}, wholly or in part: {share}.</source>
    <translation>Fora da grade de {frame}, no todo ou em parte: {share}.</translation>
  </message>
  <message>
    <source>PROJ cannot run the operation {operation}: {reason}</source>
    <translation>O PROJ não consegue executar a operação {operation}: {reason}</translation>
  </message>
  <message>
    <source>PROJ does not apply the grid {file} correctly. Restart QGIS, or install the grids again.</source>
    <translation>O PROJ não aplica corretamente a grade {file}. Reinicie o QGIS ou instale as grades de novo.</translation>
  </message>
  <message>
    <source>PROJ does not know the projection of the CRS '{name}'.</source>
    <translation>O PROJ não conhece a projeção do SRC '{name}'.</translation>
  </message>
  <message>
    <source>PROJ needs a working copy of a grid in a folder whose name has no comma, and none of these can take it: {folders}. Point the TEMP variable at such a folder.</source>
    <translation>O PROJ precisa de uma cópia de trabalho da grade em uma pasta sem vírgula no nome, e nenhuma destas pode recebê-la: {folders}. Aponte a variável TEMP para uma pasta assim.</translation>
  </message>
  <message>
    <source>PROJ operation</source>
    <translation>Operação do PROJ</translation>
  </message>
  <message>
    <source>PROJ operation:</source>
    <translation>Operação do PROJ:</translation>
  </message>
  <message>
    <source>Parameters</source>
    <translation>Parâmetros</translation>
  </message>
  <message>
    <source>Parameters were used there, as chosen. The resolution gives none for Córrego Alegre, and they differ from its grids by up to 21 m.</source>
    <translation>Ali foram usados parâmetros, conforme a sua escolha. A resolução não os prevê para Córrego Alegre, e eles diferem das grades em até 21 m.</translation>
  </message>
  <message>
    <source>Parameters were used there, as the resolution says (annex 1.4).</source>
    <translation>Ali foram usados os parâmetros, como manda a resolução (anexo, item 1.4).</translation>
  </message>
  <message>
    <source>QGIS writes no vector format with this extension</source>
    <translation>o QGIS não grava nenhum formato vetorial com essa extensão</translation>
  </message>
  <message>
    <source>R.PR 01/2015, annex 1 (grid)</source>
    <translation>R.PR 01/2015, anexo, item 1 (grade)</translation>
  </message>
  <message>
    <source>R.PR 01/2015, annex 1 (grid) and 1.4 (parameters outside it)</source>
    <translation>R.PR 01/2015, anexo, itens 1 (grade) e 1.4 (parâmetros fora dela)</translation>
  </message>
  <message>
    <source>R.PR 01/2015, annex 1.4 (parameters)</source>
    <translation>R.PR 01/2015, anexo, item 1.4 (parâmetros)</translation>
  </message>
  <message>
    <source>R.PR 01/2015, annex 2.1</source>
    <translation>R.PR 01/2015, anexo, item 2.1</translation>
  </message>
  <message>
    <source>R.PR 01/2015, annex 2.2</source>
    <translation>R.PR 01/2015, anexo, item 2.2</translation>
  </message>
  <message>
    <source>R.PR 23/89, then R.PR 01/2015, annex 2.1</source>
    <translation>R.PR 23/89, e depois R.PR 01/2015, anexo, item 2.1</translation>
  </message>
  <message>
    <source>Reject</source>
    <translation>Rejeitar</translation>
  </message>
  <message>
    <source>Rejected</source>
    <translation>Com rejeição</translation>
  </message>
  <message>
    <source>Rejected features</source>
    <translation>Feições rejeitadas</translation>
  </message>
  <message>
    <source>Replaces the CRS of the input, where that is missing or wrong.</source>
    <translation>Substitui o SRC da entrada, quando ele falta ou está errado.</translation>
  </message>
  <message>
    <source>Report</source>
    <translation>Relatório</translation>
  </message>
  <message>
    <source>Results</source>
    <translation>Resultados</translation>
  </message>
  <message>
    <source>Run 'Install IBGE's grids' (sgb:installgrids) from the Processing toolbox, to download it or to copy it from a ProGriD folder.</source>
    <translation>Execute 'Instalar as grades do IBGE' (sgb:installgrids) na caixa de ferramentas de processamento, para baixá-la ou copiá-la de uma pasta do ProGriD.</translation>
  </message>
  <message>
    <source>SAD69 (Doppler or GPS technique)</source>
    <translation>SAD69 Técnica Doppler ou GPS</translation>
  </message>
  <message>
    <source>SAD69 (classical network)</source>
    <translation>SAD69 Rede Clássica</translation>
  </message>
  <message>
    <source>SAD69/96 (classical network)</source>
    <translation>SAD69/96 Rede Clássica</translation>
  </message>
  <message>
    <source>SHA-256 of its values</source>
    <translation>SHA-256 dos seus valores</translation>
  </message>
  <message>
    <source>SHA-256 of the grids' values</source>
    <translation>SHA-256 dos valores das grades</translation>
  </message>
  <message>
    <source>SIRGAS2000 has been the only official frame since 2015. The others serve to go back.</source>
    <translation>O SIRGAS2000 é o único referencial oficial desde 2015. Os outros servem para o caminho de volta.</translation>
  </message>
  <message>
    <source>Setup</source>
    <translation>Instalação</translation>
  </message>
  <message>
    <source>Shift</source>
    <translation>Deslocamento</translation>
  </message>
  <message>
    <source>Simplified Molodensky (R.PR 22/83)</source>
    <translation>Molodensky simplificado (R.PR 22/83)</translation>
  </message>
  <message>
    <source>Smallest (m)</source>
    <translation>Mínimo (m)</translation>
  </message>
  <message>
    <source>Source CRS</source>
    <translation>SRC de origem</translation>
  </message>
  <message>
    <source>Source frame</source>
    <translation>Referencial de origem</translation>
  </message>
  <message>
    <source>Step at the edge of the grid</source>
    <translation>Degrau na borda da grade</translation>
  </message>
  <message>
    <source>Target CRS</source>
    <translation>SRC de destino</translation>
  </message>
  <message>
    <source>Target frame</source>
    <translation>Referencial de destino</translation>
  </message>
  <message>
    <source>The CRS '{name}' does not count its angles in degrees from Greenwich.</source>
    <translation>O SRC '{name}' não conta os ângulos em graus a partir de Greenwich.</translation>
  </message>
  <message>
    <source>The CRS '{name}' has an impossible central meridian, {value}°. Some programs convert the angle from radians twice; undoing that gives {repaired}°.</source>
    <translation>O SRC '{name}' tem um meridiano central impossível, {value}°. Alguns programas convertem o ângulo de radianos duas vezes; desfazendo isso, obtém-se {repaired}°.</translation>
  </message>
  <message>
    <source>The CRS '{name}' is neither geographic nor projected.</source>
    <translation>O SRC '{name}' não é geográfico nem projetado.</translation>
  </message>
  <message>
    <source>The CRS definition is malformed ({reason}).</source>
    <translation>A definição do SRC está malformada ({reason}).</translation>
  </message>
  <message>
    <source>The CRS does not tell the realization, so {frame} was assumed. Had the data come from another, the result would move: {moves}. To settle it, choose 'Source frame' (SOURCE).</source>
    <translation>O SRC não informa a materialização, por isso adotou-se {frame}. Se os dados viessem de outra, o resultado mudaria: {moves}. Para decidir, escolha o 'Referencial de origem' (SOURCE).</translation>
  </message>
  <message>
    <source>The CRS has a false northing (10,000,000 m) that the coordinates lack.</source>
    <translation>O SRC tem um falso norte (10.000.000 m) que as coordenadas não têm.</translation>
  </message>
  <message>
    <source>The CRS is named '{name}', but its datum is the original SAD69, which was used. If the name is right, choose SAD69/96 in 'Source frame' (SOURCE).</source>
    <translation>O SRC se chama '{name}', mas o seu datum é o SAD69 original, que foi o usado. Se o nome estiver certo, escolha SAD69/96 em 'Referencial de origem' (SOURCE).</translation>
  </message>
  <message>
    <source>The CRS is probably wrong.</source>
    <translation>O SRC provavelmente está errado.</translation>
  </message>
  <message>
    <source>The CRS {crs} does not name a Brazilian datum, only the ellipsoid {ellipsoid}.</source>
    <translation>O SRC {crs} não indica um datum brasileiro, apenas o elipsoide {ellipsoid}.</translation>
  </message>
  <message>
    <source>The CRS {crs} names another datum than {frame}, on the same ellipsoid. The data were taken to be in {frame}, as chosen.</source>
    <translation>O SRC {crs} indica um datum diferente de {frame}, no mesmo elipsoide. Os dados foram tratados como {frame}, conforme a sua escolha.</translation>
  </message>
  <message>
    <source>The CRS {crs} says that the data are already in {frame}.</source>
    <translation>O SRC {crs} indica que os dados já estão em {frame}.</translation>
  </message>
  <message>
    <source>The column 'fid' cannot be the key of {file}: its values repeat, are missing or are not whole numbers. A new key was written, and the old values are in '{new}'.</source>
    <translation>A coluna 'fid' não pode ser a chave de {file}: os seus valores se repetem, faltam ou não são inteiros. Uma nova chave foi gravada, e os valores antigos estão em '{new}'.</translation>
  </message>
  <message>
    <source>The coordinates have a false northing (10,000,000 m) that the CRS lacks.</source>
    <translation>As coordenadas têm um falso norte (10.000.000 m) que o SRC não tem.</translation>
  </message>
  <message>
    <source>The data have no CRS. Give the CRS that they were made in, in 'Source CRS' (SOURCE_CRS).</source>
    <translation>Os dados não têm SRC. Informe o SRC em que foram produzidos, em 'SRC de origem' (SOURCE_CRS).</translation>
  </message>
  <message>
    <source>The data may have been converted already.</source>
    <translation>Os dados podem já ter sido convertidos.</translation>
  </message>
  <message>
    <source>The datum of {crs} is '{datum}', which is none of the frames that this plugin converts.</source>
    <translation>O datum de {crs} é '{datum}', que não é nenhum dos referenciais que este complemento converte.</translation>
  </message>
  <message>
    <source>The download of {url} failed: {reason}. No grid was installed. Check the connection and the proxy in QGIS's network options, or install from a folder.</source>
    <translation>Falha ao baixar {url}: {reason}. Nenhuma grade foi instalada. Verifique a conexão e o proxy nas opções de rede do QGIS, ou instale a partir de uma pasta.</translation>
  </message>
  <message>
    <source>The features that cannot be converted, unchanged, with the reason in sgb_error.</source>
    <translation>As feições que não podem ser convertidas, sem alteração, com o motivo em sgb_error.</translation>
  </message>
  <message>
    <source>The file {file} cannot be used.</source>
    <translation>Não é possível usar o arquivo {file}.</translation>
  </message>
  <message>
    <source>The folder {folder} does not exist.</source>
    <translation>A pasta {folder} não existe.</translation>
  </message>
  <message>
    <source>The folders below it are searched too.</source>
    <translation>As subpastas também são examinadas.</translation>
  </message>
  <message>
    <source>The format of {file} does not keep everything.</source>
    <translation>O formato de {file} não preserva tudo.</translation>
  </message>
  <message>
    <source>The geometry is damaged.</source>
    <translation>A geometria está danificada.</translation>
  </message>
  <message>
    <source>The grid of {frame} covers it.</source>
    <translation>A grade de {frame} abrange esse ponto.</translation>
  </message>
  <message>
    <source>The input already has a column '{old}'. Its values are kept in '{new}'.</source>
    <translation>A entrada já tem uma coluna '{old}'. Os seus valores foram mantidos em '{new}'.</translation>
  </message>
  <message>
    <source>The layer '{layer}' cannot be read to its end ({reason}). Its file may be cut short or damaged.</source>
    <translation>Não foi possível ler a camada '{layer}' até o fim ({reason}). O seu arquivo pode estar incompleto ou danificado.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has no geometry.</source>
    <translation>A camada '{layer}' não tem geometria.</translation>
  </message>
  <message>
    <source>The layer given as {name} cannot be opened.</source>
    <translation>Não foi possível abrir a camada indicada em {name}.</translation>
  </message>
  <message>
    <source>The layer is set to {layer} in QGIS, while its data source states {source}. The layer's setting was used. If the file was converted already, the project has kept its old CRS: correct that instead of converting again.</source>
    <translation>A camada está definida como {layer} no QGIS, mas a sua fonte de dados declara {source}. Valeu a definição da camada. Se o arquivo já foi convertido, o projeto guardou o SRC antigo: corrija-o em vez de converter de novo.</translation>
  </message>
  <message>
    <source>The layer to convert. It is never changed.</source>
    <translation>A camada a converter. Ela nunca é alterada.</translation>
  </message>
  <message>
    <source>The longitude seems to count from 0° to 360°.</source>
    <translation>A longitude parece ser contada de 0° a 360°.</translation>
  </message>
  <message>
    <source>The method '{method}' cannot express the rotation of {frame}, which is worth 24 m. Use the official method.</source>
    <translation>O método '{method}' não representa a rotação de {frame}, que equivale a 24 m. Use o método oficial.</translation>
  </message>
  <message>
    <source>The method '{method}' uses no grid, and can differ from the official result by metres. Use it only to repeat or undo a past conversion.</source>
    <translation>O método '{method}' não usa grade e pode diferir do resultado oficial em metros. Use-o apenas para repetir ou desfazer uma conversão passada.</translation>
  </message>
  <message>
    <source>The minus sign of west or south seems to be missing.</source>
    <translation>Parece faltar o sinal negativo de oeste ou de sul.</translation>
  </message>
  <message>
    <source>The network area is an estimate from the grid, not IBGE's own outline.</source>
    <translation>A área da rede é uma estimativa feita a partir da grade, não um contorno do IBGE.</translation>
  </message>
  <message>
    <source>The network area is the one around the stations given.</source>
    <translation>A área da rede é a que cerca as estações informadas.</translation>
  </message>
  <message>
    <source>The numbers look like degrees, but the CRS is projected.</source>
    <translation>Os números parecem graus, mas o SRC é projetado.</translation>
  </message>
  <message>
    <source>The numbers look like metres, but the CRS is in degrees.</source>
    <translation>Os números parecem metros, mas o SRC está em graus.</translation>
  </message>
  <message>
    <source>The older methods use no grid. They serve only to repeat or undo a past conversion.</source>
    <translation>Os métodos antigos não usam grade. Servem apenas para repetir ou desfazer uma conversão passada.</translation>
  </message>
  <message>
    <source>The output {file} is the input, which is never overwritten. Choose another name.</source>
    <translation>A saída {file} é a própria entrada, que nunca é sobrescrita. Escolha outro nome.</translation>
  </message>
  <message>
    <source>The position x = {x}; y = {y} lies outside South America.</source>
    <translation>A posição x = {x}; y = {y} fica fora da América do Sul.</translation>
  </message>
  <message>
    <source>The realization that the data were surveyed in. Realizations of one datum lie metres apart, and a CRS rarely tells which one was used.</source>
    <translation>A materialização em que os dados foram levantados. As materializações de um mesmo datum diferem em metros, e o SRC raramente diz qual foi usada.</translation>
  </message>
  <message>
    <source>The record of the conversion was not saved in the metadata of {file}: {reason}.</source>
    <translation>O registro da conversão não foi salvo nos metadados de {file}: {reason}.</translation>
  </message>
  <message>
    <source>The result comes from fitted parameters. It is not official.</source>
    <translation>O resultado vem de parâmetros ajustados. Ele não é oficial.</translation>
  </message>
  <message>
    <source>The result is in {frame}, but other programs will read its CRS, {crs}, as {other}.</source>
    <translation>O resultado está em {frame}, mas outros programas lerão o seu SRC, {crs}, como {other}.</translation>
  </message>
  <message>
    <source>The run was cancelled.</source>
    <translation>A execução foi cancelada.</translation>
  </message>
  <message>
    <source>The target CRS {crs} is not on the datum of {frame}. Choose a CRS on that datum in 'Target CRS' (TARGET_CRS), leave it empty, or change 'Target frame' (TARGET).</source>
    <translation>O SRC de destino {crs} não está no datum de {frame}. Escolha um SRC desse datum em 'SRC de destino' (TARGET_CRS), deixe-o vazio, ou mude o 'Referencial de destino' (TARGET).</translation>
  </message>
  <message>
    <source>The text of {file} is not in {declared}. It was read as {found}.</source>
    <translation>O texto de {file} não está em {declared}. Ele foi lido como {found}.</translation>
  </message>
  <message>
    <source>The variable {variable} is set, so only that folder is searched: copy the grid there, or unset it.</source>
    <translation>A variável {variable} está definida, e só essa pasta é examinada: copie a grade para lá, ou remova a variável.</translation>
  </message>
  <message>
    <source>The variable {variable} is set, so the installed grids are not used until it is unset.</source>
    <translation>A variável {variable} está definida, e as grades instaladas só serão usadas quando ela for removida.</translation>
  </message>
  <message>
    <source>These columns were renamed or left out: {names}.</source>
    <translation>Estas colunas foram renomeadas ou omitidas: {names}.</translation>
  </message>
  <message>
    <source>This is not an IBGE product. IBGE takes no responsibility for the use of its grids outside ProGriD (R.PR 01/2015, annex 1.6).</source>
    <translation>Este não é um produto do IBGE. O IBGE não se responsabiliza pelo uso das suas grades fora do ProGriD (R.PR 01/2015, anexo, item 1.6).</translation>
  </message>
  <message>
    <source>Three translations (R.PR 23/89)</source>
    <translation>Três translações (R.PR 23/89)</translation>
  </message>
  <message>
    <source>Two outputs are both set to {file}. Give each its own.</source>
    <translation>Duas saídas apontam para {file}. Dê um destino a cada uma.</translation>
  </message>
  <message>
    <source>Use parameters</source>
    <translation>Usar parâmetros</translation>
  </message>
  <message>
    <source>WGS 84 (observed from 1987 to 1993)</source>
    <translation>WGS 84 (observado de 1987 a 1993)</translation>
  </message>
  <message>
    <source>WGS 84 (observed since 1994)</source>
    <translation>WGS 84 (observado desde 1994)</translation>
  </message>
  <message>
    <source>Warnings</source>
    <translation>Avisos</translation>
  </message>
  <message>
    <source>What to do with a vertex that lies beyond the rectangle of IBGE's grid.</source>
    <translation>O que fazer com um vértice que fica além do retângulo da grade do IBGE.</translation>
  </message>
  <message>
    <source>Writing {file} would replace {sidecar}, which belongs to {owner}. Choose another name.</source>
    <translation>Gravar {file} substituiria {sidecar}, que pertence a {owner}. Escolha outro nome.</translation>
  </message>
  <message>
    <source>X and Y seem to be swapped.</source>
    <translation>X e Y parecem estar trocados.</translation>
  </message>
  <message>
    <source>Z values were dropped.</source>
    <translation>Os valores Z foram descartados.</translation>
  </message>
  <message>
    <source>Zeros often stand for a missing position.</source>
    <translation>Zeros costumam indicar uma posição não preenchida.</translation>
  </message>
  <message>
    <source>a temporary layer</source>
    <translation>uma camada temporária</translation>
  </message>
  <message>
    <source>feature {id}</source>
    <translation>feição {id}</translation>
  </message>
  <message>
    <source>it cannot be opened for writing</source>
    <translation>não foi possível abri-lo para gravação</translation>
  </message>
  <message>
    <source>it cannot be read ({reason})</source>
    <translation>não foi possível lê-lo ({reason})</translation>
  </message>
  <message>
    <source>it holds the grid {other} under another's name</source>
    <translation>contém a grade {other} com o nome de outra</translation>
  </message>
  <message>
    <source>it is a folder</source>
    <translation>é uma pasta</translation>
  </message>
  <message>
    <source>it is a web page, perhaps from a proxy or a login portal</source>
    <translation>é uma página da web, talvez de um proxy ou de um portal de acesso</translation>
  </message>
  <message>
    <source>it is cut short or damaged</source>
    <translation>está incompleto ou danificado</translation>
  </message>
  <message>
    <source>it is cut short, inside its header</source>
    <translation>está incompleto, já no cabeçalho</translation>
  </message>
  <message>
    <source>it is cut short: {found} of {needed} bytes</source>
    <translation>está incompleto: {found} de {needed} bytes</translation>
  </message>
  <message>
    <source>it is empty</source>
    <translation>está vazio</translation>
  </message>
  <message>
    <source>it is far larger than any of IBGE's grids</source>
    <translation>é muito maior que qualquer grade do IBGE</translation>
  </message>
  <message>
    <source>it is neither an NTv2 nor a GeoTIFF grid</source>
    <translation>não é uma grade NTv2 nem GeoTIFF</translation>
  </message>
  <message>
    <source>its .qmd file would also describe the input</source>
    <translation>o seu arquivo .qmd descreveria também a entrada</translation>
  </message>
  <message>
    <source>its NTv2 header does not describe one grid in arc seconds</source>
    <translation>o seu cabeçalho NTv2 não descreve uma única grade em segundos de arco</translation>
  </message>
  <message>
    <source>its folder does not exist</source>
    <translation>a sua pasta não existe</translation>
  </message>
  <message>
    <source>its format keeps no geometry</source>
    <translation>o seu formato não guarda geometrias</translation>
  </message>
  <message>
    <source>its format kept only {found} of {count} features</source>
    <translation>o seu formato manteve apenas {found} de {count} feições</translation>
  </message>
  <message>
    <source>its values are not those that IBGE published</source>
    <translation>os seus valores não são os publicados pelo IBGE</translation>
  </message>
  <message>
    <source>no CRS</source>
    <translation>nenhum SRC</translation>
  </message>
  <message>
    <source>none</source>
    <translation>nenhuma</translation>
  </message>
  <message>
    <source>reproject,transform,datum,sad69,córrego alegre,sirgas,progrid,ibge</source>
    <translation>reprojetar,transformar,converter,datum,sad69,córrego alegre,sirgas,progrid,ibge</translation>
  </message>
  <message>
    <source>the server answered with HTTP status {status}</source>
    <translation>o servidor respondeu com o código HTTP {status}</translation>
  </message>
  <message>
    <source>{date}: converted from {source} to {target} by {plugin} {version}. Method: {method}. Grids and their SHA-256: {grids}. PROJ operation: {operation}</source>
    <translation>{date}: conversão de {source} para {target} pelo {plugin} {version}. Método: {method}. Grades e seus SHA-256: {grids}. Operação do PROJ: {operation}</translation>
  </message>
  <message>
    <source>{degrees}°W</source>
    <translation>{degrees}°O</translation>
  </message>
  <message>
    <source>{file} cannot be replaced ({reason}). If it is open in QGIS or another program, close it, or choose another name.</source>
    <translation>Não foi possível substituir {file} ({reason}). Se ele estiver aberto no QGIS ou em outro programa, feche-o, ou escolha outro nome.</translation>
  </message>
  <message>
    <source>{file} cannot be written: {reason}.</source>
    <translation>Não foi possível gravar {file}: {reason}.</translation>
  </message>
  <message>
    <source>{file} was refused: {reason}.</source>
    <translation>O arquivo {file} foi recusado: {reason}.</translation>
  </message>
  <message>
    <source>{found} of {expected} features</source>
    <translation>{found} de {expected} feições</translation>
  </message>
  <message>
    <source>{frame} uses the ellipsoid {expected}, but the CRS {crs} uses {found}.</source>
    <translation>{frame} usa o elipsoide {expected}, mas o SRC {crs} usa {found}.</translation>
  </message>
  <message>
    <source>{frame}, assumed from the CRS</source>
    <translation>{frame}, deduzido do SRC</translation>
  </message>
  <message>
    <source>{frame}, unknown without its grid</source>
    <translation>{frame}, desconhecido sem a sua grade</translation>
  </message>
  <message>
    <source>{frame}, up to {distance}</source>
    <translation>{frame}, até {distance}</translation>
  </message>
  <message>
    <source>{items} and {count} more</source>
    <translation>{items} e mais {count}</translation>
  </message>
  <message>
    <source>{names} and others</source>
    <translation>{names} etc.</translation>
  </message>
  <message>
    <source>{part} of {count} feature</source>
    <translation>{part} de {count} feição</translation>
  </message>
  <message>
    <source>{part} of {count} features</source>
    <translation>{part} de {count} feições</translation>
  </message>
  <message>
    <source>{place} cannot be expressed in {crs}.</source>
    <translation>{place} não pode ser representado em {crs}.</translation>
  </message>
  <message>
    <source>{place} lies outside the grid of {frame}.</source>
    <translation>{place} fica fora da grade de {frame}.</translation>
  </message>
</context>
</TS>
