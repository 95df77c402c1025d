<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
  <name>sgb</name>
  <message>
    <source>'Source CRS' (SOURCE_CRS) is in zone {zone}. To take each row's zone from the table, leave it empty and choose 'Source frame' (SOURCE).</source>
    <translation>O 'SRC de origem' (SOURCE_CRS) está no fuso {zone}. Para usar o fuso de cada linha da tabela, deixe-o vazio e escolha o 'Referencial de origem' (SOURCE).</translation>
  </message>
  <message>
    <source>'{name}' (column {number})</source>
    <translation>'{name}' (coluna {number})</translation>
  </message>
  <message>
    <source>'{name}' ({parameter}) does not name one column. Give a name or a number from these: {columns}.</source>
    <translation>'{name}' ({parameter}) não identifica uma coluna. Informe um destes nomes ou números: {columns}.</translation>
  </message>
  <message>
    <source>'{text}' is not one position. Write, for example, -23.5505; -46.6333 or 23°33'01.8"S 46°37'59.9"W or 23S 333287 7394588.</source>
    <translation>'{text}' não é uma posição única. Escreva, por exemplo, -23,5505; -46,6333 ou 23°33'01,8"S 46°37'59,9"W ou 23S 333287 7394588.</translation>
  </message>
  <message>
    <source>A text file keeps the input's separator and decimal mark.</source>
    <translation>Um arquivo de texto mantém o separador de colunas e o separador decimal da entrada.</translation>
  </message>
  <message>
    <source>A text file or a spreadsheet with one point in each row. It is never changed.</source>
    <translation>Um arquivo de texto ou uma planilha com um ponto em cada linha. Nunca é alterado.</translation>
  </message>
  <message>
    <source>All files</source>
    <translation>Todos os arquivos</translation>
  </message>
  <message>
    <source>As the input</source>
    <translation>Como na entrada</translation>
  </message>
  <message>
    <source>Call them latitude and longitude, or E and N, or give their names or numbers in X_FIELD and Y_FIELD.</source>
    <translation>Chame-as de latitude e longitude, ou de E e N, ou informe os nomes ou números delas em X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
    <source>Choose ellipsoidal only for heights from GNSS. Heights above sea level do not change with the frame.</source>
    <translation>Escolha elipsoidais apenas para altitudes de GNSS. Altitudes acima do nível do mar não mudam com o referencial.</translation>
  </message>
  <message>
    <source>Column of UTM zone or central meridian</source>
    <translation>Coluna de fuso UTM ou meridiano central</translation>
  </message>
  <message>
    <source>Column of height or Z</source>
    <translation>Coluna de altitude ou Z</translation>
  </message>
  <message>
    <source>Column of latitude, northing or Y</source>
    <translation>Coluna de latitude, N ou Y</translation>
  </message>
  <message>
    <source>Column of longitude, easting or X</source>
    <translation>Coluna de longitude, E ou X</translation>
  </message>
  <message>
    <source>Comma (1.234,5)</source>
    <translation>Vírgula (1.234,5)</translation>
  </message>
  <message>
    <source>Convert table of points</source>
    <translation>Converter tabela de pontos</translation>
  </message>
  <message>
    <source>Converted points</source>
    <translation>Pontos convertidos</translation>
  </message>
  <message>
    <source>Converted table</source>
    <translation>Tabela convertida</translation>
  </message>
  <message>
    <source>Converts the points of a CSV, TSV, TXT, XLSX or ODS file, as IBGE's ProGriD does. With the same frame as source and target, it changes only their format.
It reads decimal degrees; degrees, minutes and seconds; UTM; and geocentric XYZ. Columns are found by their usual names. Without a header, the order is ProGriD's: id, latitude, longitude, height. Choose the source frame. For UTM, also give the source CRS, unless a column has the zone or the central meridian.
The result keeps every row and column, and adds sgb_x (longitude or easting), sgb_y, the method, the coverage class, the shift and the sigmas. A row that is wrong or ambiguous keeps its place, with the reason in sgb_error. The log says how the table was read.
Heights stay as they are, unless they are ellipsoidal and the route has no grid. A line may have up to 1,000,000 characters and 1,000 columns.</source>
    <translation>Converte os pontos de um arquivo CSV, TSV, TXT, XLSX ou ODS, como faz o ProGriD do IBGE. Com o mesmo referencial na origem e no destino, muda apenas o formato.
Lê graus decimais; graus, minutos e segundos; UTM; e XYZ geocêntrico. As colunas são reconhecidas pelos nomes usuais. Sem cabeçalho, vale a ordem do ProGriD: id, latitude, longitude, altitude. Escolha o referencial de origem. Para UTM, informe também o SRC de origem, a menos que uma coluna traga o fuso ou o meridiano central.
O resultado mantém todas as linhas e colunas e acrescenta sgb_x (longitude ou E), sgb_y, o método, a classe de abrangência, o deslocamento e os sigmas. Uma linha errada ou ambígua fica no seu lugar, com o motivo em sgb_error. O log informa como a tabela foi lida.
As altitudes ficam como estão, a menos que sejam elipsoidais e a conversão não use grade. Uma linha pode ter até 1.000.000 de caracteres e 1.000 colunas.</translation>
  </message>
  <message>
    <source>Coordinates do not tell their frame. Choose it in 'Source frame' (SOURCE), or give a CRS in 'Source CRS' (SOURCE_CRS).</source>
    <translation>As coordenadas não informam o seu referencial. Escolha-o em 'Referencial de origem' (SOURCE), ou informe um SRC em 'SRC de origem' (SOURCE_CRS).</translation>
  </message>
  <message>
    <source>Count of rows</source>
    <translation>Quantidade de linhas</translation>
  </message>
  <message>
    <source>Decimal degrees</source>
    <translation>Graus decimais</translation>
  </message>
  <message>
    <source>Decimal mark</source>
    <translation>Separador decimal</translation>
  </message>
  <message>
    <source>Degrees, minutes and seconds</source>
    <translation>Graus, minutos e segundos</translation>
  </message>
  <message>
    <source>Easting</source>
    <translation>Coordenada E</translation>
  </message>
  <message>
    <source>Eastings lie far outside their UTM zone: {rows}. Check the zone, and look for a missing or extra digit.</source>
    <translation>Há coordenadas E muito fora do seu fuso UTM: {rows}. Confira o fuso e procure um dígito a mais ou a menos.</translation>
  </message>
  <message>
    <source>Ellipsoidal</source>
    <translation>Elipsoidais</translation>
  </message>
  <message>
    <source>Encoding</source>
    <translation>Codificação</translation>
  </message>
  <message>
    <source>For UTM, each point gets its own zone, unless the input or the target CRS has one.</source>
    <translation>Em UTM, cada ponto fica no seu próprio fuso, a menos que a entrada ou o SRC de destino tenha um.</translation>
  </message>
  <message>
    <source>Geocentric XYZ</source>
    <translation>XYZ geocêntrico</translation>
  </message>
  <message>
    <source>Give the longitude or easting in X_FIELD, and the latitude or northing in Y_FIELD.</source>
    <translation>Informe a longitude ou E em X_FIELD, e a latitude ou N em Y_FIELD.</translation>
  </message>
  <message>
    <source>Height</source>
    <translation>Altitude</translation>
  </message>
  <message>
    <source>Heights</source>
    <translation>Altitudes</translation>
  </message>
  <message>
    <source>Heights are ellipsoidal, and were converted in three dimensions.</source>
    <translation>As altitudes são elipsoidais e foram convertidas em três dimensões.</translation>
  </message>
  <message>
    <source>Heights were declared ellipsoidal, but no column of heights was found. Name it in Z_FIELD.</source>
    <translation>As altitudes foram declaradas elipsoidais, mas nenhuma coluna de altitudes foi encontrada. Informe-a em Z_FIELD.</translation>
  </message>
  <message>
    <source>Heights were declared ellipsoidal, but the name {column} says that they are orthometric.</source>
    <translation>As altitudes foram declaradas elipsoidais, mas o nome {column} indica que são ortométricas.</translation>
  </message>
  <message>
    <source>Heights were kept as they are.</source>
    <translation>As altitudes foram mantidas como estão.</translation>
  </message>
  <message>
    <source>IBGE's grids have two dimensions, so the heights were kept as they are. They are not ellipsoidal heights in {frame}.</source>
    <translation>As grades do IBGE têm duas dimensões, por isso as altitudes foram mantidas como estão. Elas não são altitudes elipsoidais em {frame}.</translation>
  </message>
  <message>
    <source>Input format</source>
    <translation>Formato de entrada</translation>
  </message>
  <message>
    <source>It could mean {small} or {large}. Choose 'Decimal mark' (DECIMAL_MARK).</source>
    <translation>Pode significar {small} ou {large}. Escolha o 'Separador decimal' (DECIMAL_MARK).</translation>
  </message>
  <message>
    <source>It is empty.</source>
    <translation>O valor está vazio.</translation>
  </message>
  <message>
    <source>It is more than 360°.</source>
    <translation>Passa de 360°.</translation>
  </message>
  <message>
    <source>It is not a UTM zone of South America, such as 23, 23S or 23K.</source>
    <translation>Não é um fuso UTM da América do Sul, como 23, 23S ou 23K.</translation>
  </message>
  <message>
    <source>It is not a number.</source>
    <translation>Não é um número.</translation>
  </message>
  <message>
    <source>It is not an angle, such as -23.5505 or 23°33'01.8"S.</source>
    <translation>Não é um ângulo, como -23,5505 ou 23°33'01,8"S.</translation>
  </message>
  <message>
    <source>It is not the central meridian of a UTM zone of South America, such as 45°W.</source>
    <translation>Não é o meridiano central de um fuso UTM da América do Sul, como 45°W.</translation>
  </message>
  <message>
    <source>It is too large for a height in metres.</source>
    <translation>É grande demais para uma altitude em metros.</translation>
  </message>
  <message>
    <source>It is too large for an angle. A spreadsheet may have taken its decimal mark for a thousands separator.</source>
    <translation>É grande demais para um ângulo. Uma planilha pode ter tomado o separador decimal por separador de milhares.</translation>
  </message>
  <message>
    <source>It is too long for a coordinate.</source>
    <translation>É longo demais para uma coordenada.</translation>
  </message>
  <message>
    <source>It is too small for a UTM easting in metres. Check its unit and decimal mark.</source>
    <translation>É pequeno demais para uma coordenada E UTM em metros. Confira a unidade e o separador decimal.</translation>
  </message>
  <message>
    <source>Its exponent notation has lost the last digits. Format the column as a number in the spreadsheet, and save it again.</source>
    <translation>A notação científica perdeu os últimos dígitos. Formate a coluna como número na planilha e salve-a de novo.</translation>
  </message>
  <message>
    <source>Its letter belongs to another coordinate.</source>
    <translation>A letra pertence a outra coordenada.</translation>
  </message>
  <message>
    <source>Its name, or its number from 1. If empty, it is found by its usual names.</source>
    <translation>O nome, ou o número a partir de 1. Se vazio, a coluna é reconhecida pelos nomes usuais.</translation>
  </message>
  <message>
    <source>Its name, or its number from 1. If empty, the first with coordinates is used.</source>
    <translation>O nome, ou o número a partir de 1. Se vazio, usa-se a primeira que tiver coordenadas.</translation>
  </message>
  <message>
    <source>Its points, commas or spaces do not fit a number.</source>
    <translation>Os pontos, vírgulas ou espaços não formam um número.</translation>
  </message>
  <message>
    <source>Its sign and its hemisphere letters contradict each other.</source>
    <translation>O sinal e as letras de hemisfério se contradizem.</translation>
  </message>
  <message>
    <source>Keep as they are</source>
    <translation>Manter como estão</translation>
  </message>
  <message>
    <source>Latitude</source>
    <translation>Latitude</translation>
  </message>
  <message>
    <source>Latitudes without a sign</source>
    <translation>Latitudes sem sinal</translation>
  </message>
  <message>
    <source>Latitudes without a sign were taken as north of the equator: {rows}. If they are south, choose that in 'Latitudes without a sign' (HEMISPHERE).</source>
    <translation>Latitudes sem sinal foram consideradas ao norte do equador: {rows}. Se forem sul, escolha isso em 'Latitudes sem sinal' (HEMISPHERE).</translation>
  </message>
  <message>
    <source>Latitudes without sign or hemisphere were taken as south, since Brazil does not reach so far north: {rows}.</source>
    <translation>Latitudes sem sinal nem hemisfério foram consideradas sul, pois o Brasil não chega tão ao norte: {rows}.</translation>
  </message>
  <message>
    <source>Left out above the data</source>
    <translation>Omitido acima dos dados</translation>
  </message>
  <message>
    <source>Line {line} has more than {limit} characters, which is the limit. Check that the file is a table with one point on each line.</source>
    <translation>A linha {line} tem mais de {limit} caracteres, que é o limite. Confira se o arquivo é uma tabela com um ponto em cada linha.</translation>
  </message>
  <message>
    <source>Line {line} has more than {limit} columns, which is the limit. Remove the columns that are not needed.</source>
    <translation>A linha {line} tem mais de {limit} colunas, que é o limite. Remova as colunas desnecessárias.</translation>
  </message>
  <message>
    <source>Line {line}, {values}: {cause}</source>
    <translation>Linha {line}, {values}: {cause}</translation>
  </message>
  <message>
    <source>Lines above the header have numbers, but were left out: {lines}.</source>
    <translation>Há linhas com números acima do cabeçalho, que ficaram de fora: {lines}.</translation>
  </message>
  <message>
    <source>Longitude</source>
    <translation>Longitude</translation>
  </message>
  <message>
    <source>Longitudes without sign or hemisphere were taken as west: {rows}.</source>
    <translation>Longitudes sem sinal nem hemisfério foram consideradas oeste: {rows}.</translation>
  </message>
  <message>
    <source>Minutes and seconds must be under 60.</source>
    <translation>Minutos e segundos devem ser menores que 60.</translation>
  </message>
  <message>
    <source>No heights were used.</source>
    <translation>Nenhuma altitude foi usada.</translation>
  </message>
  <message>
    <source>No row could be converted. {reason}</source>
    <translation>Nenhuma linha pôde ser convertida. {reason}</translation>
  </message>
  <message>
    <source>No two columns of coordinates were found.</source>
    <translation>Não foram encontradas duas colunas de coordenadas.</translation>
  </message>
  <message>
    <source>North</source>
    <translation>Norte</translation>
  </message>
  <message>
    <source>Northing</source>
    <translation>Coordenada N</translation>
  </message>
  <message>
    <source>One column was given for two things. Check X_FIELD, Y_FIELD and Z_FIELD.</source>
    <translation>Uma mesma coluna foi indicada para duas coisas. Confira X_FIELD, Y_FIELD e Z_FIELD.</translation>
  </message>
  <message>
    <source>Only the last part of an angle may have decimals.</source>
    <translation>Só a última parte de um ângulo pode ter decimais.</translation>
  </message>
  <message>
    <source>Only the sheet '{sheet}' was converted. These also have coordinates: {others}. Convert each by naming it in 'Sheet' (SHEET).</source>
    <translation>Só a aba '{sheet}' foi convertida. Estas também têm coordenadas: {others}. Converta cada uma informando-a em 'Aba da planilha' (SHEET).</translation>
  </message>
  <message>
    <source>Output format</source>
    <translation>Formato de saída</translation>
  </message>
  <message>
    <source>Packed DMS (-25.254224 is 25°25'42.24"S)</source>
    <translation>GMS compacto (-25,254224 é 25°25'42,24"S)</translation>
  </message>
  <message>
    <source>Point (1,234.5)</source>
    <translation>Ponto (1,234.5)</translation>
  </message>
  <message>
    <source>Separator</source>
    <translation>Separador de colunas</translation>
  </message>
  <message>
    <source>Settles a number such as 1.250, where the rest of the table does not.</source>
    <translation>Decide um número como 1.250, quando o restante da tabela não decide.</translation>
  </message>
  <message>
    <source>Several columns could hold the coordinates: {columns}. Name the right ones, or give their numbers, in X_FIELD and Y_FIELD.</source>
    <translation>Várias colunas podem conter as coordenadas: {columns}. Informe o nome ou o número das corretas em X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
    <source>Several columns could hold the heights: {columns}. Name the right one in Z_FIELD.</source>
    <translation>Várias colunas podem conter as altitudes: {columns}. Informe a correta em Z_FIELD.</translation>
  </message>
  <message>
    <source>Sheet</source>
    <translation>Aba da planilha</translation>
  </message>
  <message>
    <source>South</source>
    <translation>Sul</translation>
  </message>
  <message>
    <source>Table</source>
    <translation>Tabela</translation>
  </message>
  <message>
    <source>Table of points</source>
    <translation>Tabela de pontos</translation>
  </message>
  <message>
    <source>Tables</source>
    <translation>Tabelas</translation>
  </message>
  <message>
    <source>The CRSs and the PROJ operation above leave out the step between latitude and longitude and each row's UTM zone or XYZ, which is on the frame's own ellipsoid.</source>
    <translation>Os SRCs e a operação do PROJ acima omitem o passo entre latitude e longitude e o fuso UTM ou o XYZ de cada linha, feito no elipsoide do próprio referencial.</translation>
  </message>
  <message>
    <source>The angles were read as decimal degrees, but all of them would also fit packed degrees, minutes and seconds (DD.MMSS). Choose the right one in 'Input format' (INPUT_FORMAT).</source>
    <translation>Os ângulos foram lidos como graus decimais, mas todos também poderiam ser graus, minutos e segundos compactos (GG,MMSS). Escolha o correto em 'Formato de entrada' (INPUT_FORMAT).</translation>
  </message>
  <message>
    <source>The cell may be stored as a time, which loses whole days and fractions of a second. Write the angle with °, ' and ", or save the sheet as CSV.</source>
    <translation>A célula pode estar gravada como hora, o que perde dias inteiros e frações de segundo. Escreva o ângulo com °, ' e ", ou salve a planilha como CSV.</translation>
  </message>
  <message>
    <source>The column's name says degrees, minutes and seconds, but this is one number. Choose packed DMS or decimal degrees in 'Input format' (INPUT_FORMAT).</source>
    <translation>O nome da coluna indica graus, minutos e segundos, mas o valor é um só número. Escolha GMS compacto ou graus decimais em 'Formato de entrada' (INPUT_FORMAT).</translation>
  </message>
  <message>
    <source>The columns are: {columns}.</source>
    <translation>As colunas são: {columns}.</translation>
  </message>
  <message>
    <source>The coordinates are in metres, but their UTM zone is not known. Give their projected CRS in 'Source CRS' (SOURCE_CRS), or add the zone, such as 23S, in a column called zone.</source>
    <translation>As coordenadas estão em metros, mas o fuso UTM não é conhecido. Informe o SRC projetado em 'SRC de origem' (SOURCE_CRS), ou acrescente o fuso, como 23S, em uma coluna chamada fuso.</translation>
  </message>
  <message>
    <source>The coordinates are in metres. Add their UTM zone, such as 23S, or choose a CRS.</source>
    <translation>As coordenadas estão em metros. Acrescente o fuso UTM, como 23S, ou escolha um SRC.</translation>
  </message>
  <message>
    <source>The coordinates are not projected, so only the datum of {crs} was used.</source>
    <translation>As coordenadas não são projetadas, por isso só o datum de {crs} foi usado.</translation>
  </message>
  <message>
    <source>The coordinates were taken from {x} and {y}, not from {others}. To use other columns, name them in X_FIELD and Y_FIELD.</source>
    <translation>As coordenadas foram lidas de {x} e {y}, e não de {others}. Para usar outras colunas, informe-as em X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
    <source>The file {file} does not exist.</source>
    <translation>O arquivo {file} não existe.</translation>
  </message>
  <message>
    <source>The height is missing or unreadable, and sgb_z is empty: {rows}.</source>
    <translation>A altitude falta ou é ilegível, e sgb_z ficou vazio: {rows}.</translation>
  </message>
  <message>
    <source>The height is missing, and 0 was used to convert: {rows}.</source>
    <translation>Falta a altitude, e usou-se 0 na conversão: {rows}.</translation>
  </message>
  <message>
    <source>The latitude has neither sign nor hemisphere, and could be north or south of the equator. Add a minus, S or N, or choose 'Latitudes without a sign' (HEMISPHERE).</source>
    <translation>A latitude não tem sinal nem hemisfério e pode estar ao norte ou ao sul do equador. Acrescente o sinal de menos, S ou N, ou escolha 'Latitudes sem sinal' (HEMISPHERE).</translation>
  </message>
  <message>
    <source>The northing is in Brazil in neither hemisphere. Correct it, or add S or N to the zone.</source>
    <translation>A coordenada N não fica no Brasil em nenhum dos hemisférios. Corrija-a, ou acrescente S ou N ao fuso.</translation>
  </message>
  <message>
    <source>The only column starts with '{text}'.</source>
    <translation>A única coluna começa com '{text}'.</translation>
  </message>
  <message>
    <source>The output format '{format}' contradicts the target CRS {crs}. Leave 'Target CRS' (TARGET_CRS) empty, or set 'Output format' (OUTPUT_FORMAT) to '{usual}'.</source>
    <translation>O formato de saída '{format}' contradiz o SRC de destino {crs}. Deixe o 'SRC de destino' (TARGET_CRS) vazio, ou mude o 'Formato de saída' (OUTPUT_FORMAT) para '{usual}'.</translation>
  </message>
  <message>
    <source>The point is not on the Earth's surface. Check X, Y and Z, in metres.</source>
    <translation>O ponto não está na superfície da Terra. Confira X, Y e Z, em metros.</translation>
  </message>
  <message>
    <source>The points lie in several UTM zones ({zones}), and each is given in its own: see sgb_zone. For a single zone, choose 'Target CRS' (TARGET_CRS).</source>
    <translation>Os pontos estão em vários fusos UTM ({zones}), e cada um é dado no seu: veja sgb_zone. Para um fuso único, escolha o 'SRC de destino' (TARGET_CRS).</translation>
  </message>
  <message>
    <source>The row has {found} cells instead of {expected}, so its columns may have slipped. Put quotes around any value that contains the separator.</source>
    <translation>A linha tem {found} células em vez de {expected}, e as colunas podem ter se deslocado. Ponha entre aspas todo valor que contenha o separador.</translation>
  </message>
  <message>
    <source>The same rows as a layer. A rejected row has no geometry.</source>
    <translation>As mesmas linhas, como camada. Uma linha rejeitada fica sem geometria.</translation>
  </message>
  <message>
    <source>The side of the equator of a latitude that has neither sign nor letter.</source>
    <translation>O lado do equador de uma latitude que não tem sinal nem letra.</translation>
  </message>
  <message>
    <source>The table has a header, but no rows.</source>
    <translation>A tabela tem cabeçalho, mas nenhuma linha.</translation>
  </message>
  <message>
    <source>The table has no header, so its columns were taken as: {columns}. If that is wrong, give their numbers in X_FIELD, Y_FIELD and Z_FIELD.</source>
    <translation>A tabela não tem cabeçalho, por isso as colunas foram lidas como: {columns}. Se estiver errado, informe os números delas em X_FIELD, Y_FIELD e Z_FIELD.</translation>
  </message>
  <message>
    <source>The table is empty.</source>
    <translation>A tabela está vazia.</translation>
  </message>
  <message>
    <source>The table says '{text}', but every row was taken to be in {frame}. Check 'Source frame' (SOURCE).</source>
    <translation>A tabela diz '{text}', mas todas as linhas foram consideradas em {frame}. Confira o 'Referencial de origem' (SOURCE).</translation>
  </message>
  <message>
    <source>There are no heights, so 0 was used.</source>
    <translation>Não há altitudes, por isso usou-se 0.</translation>
  </message>
  <message>
    <source>There is no sheet '{name}' (SHEET). The sheets are: {names}.</source>
    <translation>Não existe a aba '{name}' (SHEET). As abas são: {names}.</translation>
  </message>
  <message>
    <source>Type or paste a coordinate.</source>
    <translation>Digite ou cole uma coordenada.</translation>
  </message>
  <message>
    <source>UTM zones of the input</source>
    <translation>Fusos UTM da entrada</translation>
  </message>
  <message>
    <source>UTM zones of the output</source>
    <translation>Fusos UTM da saída</translation>
  </message>
  <message>
    <source>What an angle written as one number means. Packed DMS is never guessed.</source>
    <translation>O que significa um ângulo escrito como um só número. O GMS compacto nunca é presumido.</translation>
  </message>
  <message>
    <source>Windows-1252, assumed because it is not UTF-8</source>
    <translation>Windows-1252, presumida por não ser UTF-8</translation>
  </message>
  <message>
    <source>XYZ was computed from heights that are not known to be ellipsoidal in {frame}. It is off along the vertical by as much as they are.</source>
    <translation>O XYZ foi calculado com altitudes que não se sabe se são elipsoidais em {frame}. Ele tem, na vertical, o mesmo erro que elas.</translation>
  </message>
  <message>
    <source>Zone</source>
    <translation>Fuso</translation>
  </message>
  <message>
    <source>Zones without a letter were taken as north of the equator, where the northing is small: {rows}.</source>
    <translation>Fusos sem letra foram considerados ao norte do equador, onde a coordenada N é pequena: {rows}.</translation>
  </message>
  <message>
    <source>a sheet holds only {count} rows</source>
    <translation>uma planilha só comporta {count} linhas</translation>
  </message>
  <message>
    <source>a table is written as CSV, TSV, TXT, XLSX or ODS</source>
    <translation>uma tabela é gravada como CSV, TSV, TXT, XLSX ou ODS</translation>
  </message>
  <message>
    <source>column {number}</source>
    <translation>coluna {number}</translation>
  </message>
  <message>
    <source>comma</source>
    <translation>vírgula</translation>
  </message>
  <message>
    <source>line {line}</source>
    <translation>linha {line}</translation>
  </message>
  <message>
    <source>point</source>
    <translation>ponto</translation>
  </message>
  <message>
    <source>spaces</source>
    <translation>espaços</translation>
  </message>
  <message>
    <source>tab</source>
    <translation>tabulação</translation>
  </message>
  <message>
    <source>table,csv,excel,spreadsheet,points,dms,utm,xyz,progrid,sirgas</source>
    <translation>tabela,csv,excel,planilha,pontos,gms,utm,xyz,progrid,sirgas,memorial,vértices</translation>
  </message>
  <message>
    <source>{file} cannot be read whole: {reason}</source>
    <translation>{file} não pode ser lido por inteiro: {reason}</translation>
  </message>
  <message>
    <source>{file} is not a table that can be read. Save it as CSV, TXT, XLSX or ODS, without a password.</source>
    <translation>{file} não é uma tabela que se possa ler. Salve-o como CSV, TXT, XLSX ou ODS, sem senha.</translation>
  </message>
  <message>
    <source>{file} unpacks to more than {limit} MB, which is the limit for a workbook. Save the sheet as CSV.</source>
    <translation>{file} descompactado passa de {limit} MB, que é o limite para uma planilha. Salve a aba como CSV.</translation>
  </message>
  <message>
    <source>{part} of {count} row</source>
    <translation>{part} de {count} linha</translation>
  </message>
  <message>
    <source>{part} of {count} rows</source>
    <translation>{part} de {count} linhas</translation>
  </message>
</context>
</TS>
