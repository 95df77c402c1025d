<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
  <name>sgb</name>
  <message>
    <source>'Creation options' (CREATION_OPTIONS) does not suit the format {format}: {reason}</source>
    <translation>'Opções de criação' (CREATION_OPTIONS) não serve para o formato {format}: {reason}</translation>
  </message>
  <message>
    <source>'Tolerance' (TOLERANCE) must be a number of pixels, 0 or more.</source>
    <translation>'Tolerância' (TOLERANCE) deve ser um número de pixels, 0 ou mais.</translation>
  </message>
  <message>
    <source>'{name}' cannot be converted: there is no result for {share}.</source>
    <translation>'{name}' não pode ser convertido: não há resultado para {share}.</translation>
  </message>
  <message>
    <source>'{name}' cannot be opened as a raster ({reason}). Its file may be missing, cut short or damaged.</source>
    <translation>'{name}' não pode ser aberto como raster ({reason}). O arquivo pode estar ausente, incompleto ou danificado.</translation>
  </message>
  <message>
    <source>'{name}' holds several rasters, or none. Choose one of them: {parts}.</source>
    <translation>'{name}' contém vários rasters, ou nenhum. Escolha um deles: {parts}.</translation>
  </message>
  <message>
    <source>'{text}' is not a creation option (CREATION_OPTIONS). Write them as in COMPRESS=DEFLATE|PREDICTOR=2.</source>
    <translation>'{text}' não é uma opção de criação (CREATION_OPTIONS). Escreva-as como em COMPRESS=DEFLATE|PREDICTOR=2.</translation>
  </message>
  <message>
    <source>A raster file with a georeference, a world file or control points.</source>
    <translation>Um arquivo raster com georreferenciamento, world file ou pontos de controle.</translation>
  </message>
  <message>
    <source>Automatic</source>
    <translation>Automático</translation>
  </message>
  <message>
    <source>Automatic keeps the pixels if a north-up georeference is within the tolerance. 'Keep pixels' always does, with rotation terms if need be, and warns beyond it.</source>
    <translation>O automático mantém os pixels se um georreferenciamento sem rotação ficar dentro da tolerância. 'Manter os pixels' sempre os mantém, com rotação se for preciso, e avisa se passar dela.</translation>
  </message>
  <message>
    <source>Bilinear</source>
    <translation>Bilinear</translation>
  </message>
  <message>
    <source>Changed or lost: {traits}.</source>
    <translation>Alterado ou perdido: {traits}.</translation>
  </message>
  <message>
    <source>Convert raster layer</source>
    <translation>Converter camada raster</translation>
  </message>
  <message>
    <source>Converts an orthophoto, a scanned sheet or a terrain model to SIRGAS2000, or between any two Brazilian frames, with the same shift as for vectors.
Over one sheet, a new georeference often follows the official shift to a fraction of a pixel. The automatic mode measures that error over the whole raster. Within the tolerance, it keeps every pixel as it is; otherwise it resamples. The log says which was done, and the worst error.
Data type, nodata, transparency, palette, metadata and overviews are kept. A compressed raster stays compressed, with no further loss.
The log warns of parts away from the geodetic network, outside the grid or across its edge. If any part cannot be converted, the run fails and writes nothing.
The grids must be installed once, with 'Install IBGE's grids'.</source>
    <translation>Converte uma ortofoto, uma carta digitalizada ou um modelo do terreno para o SIRGAS2000, ou entre dois referenciais brasileiros quaisquer, com o mesmo deslocamento dos vetores.
Em uma folha, um novo georreferenciamento costuma acompanhar o deslocamento oficial com erro de uma fração de pixel. O modo automático mede esse erro em todo o raster. Dentro da tolerância, mantém cada pixel como está; fora dela, reamostra. O log informa o que foi feito e o maior erro.
Tipo de dado, valor sem dados, transparência, paleta, metadados e pirâmides são mantidos. Um raster comprimido continua comprimido, sem nova perda.
O log avisa sobre partes longe da rede geodésica, fora da grade ou sobre a sua borda. Se alguma parte não puder ser convertida, a execução falha e nada é gravado.
As grades precisam ser instaladas uma vez, com 'Instalar as grades do IBGE'.</translation>
  </message>
  <message>
    <source>Creation options</source>
    <translation>Opções de criação</translation>
  </message>
  <message>
    <source>Cubic</source>
    <translation>Cúbica</translation>
  </message>
  <message>
    <source>GDAL gives no reason</source>
    <translation>o GDAL não informa o motivo</translation>
  </message>
  <message>
    <source>GDAL's options for the output's format, as in COMPRESS=DEFLATE|PREDICTOR=2.</source>
    <translation>Opções do GDAL para o formato de saída, como em COMPRESS=DEFLATE|PREDICTOR=2.</translation>
  </message>
  <message>
    <source>Keep pixels</source>
    <translation>Manter os pixels</translation>
  </message>
  <message>
    <source>Keeping them would be off by up to {error}.</source>
    <translation>Mantê-los daria um erro de até {error}.</translation>
  </message>
  <message>
    <source>Kept, under a new georeference</source>
    <translation>Mantidos, com novo georreferenciamento</translation>
  </message>
  <message>
    <source>Lanczos</source>
    <translation>Lanczos</translation>
  </message>
  <message>
    <source>Mode</source>
    <translation>Modo</translation>
  </message>
  <message>
    <source>Nearest neighbour</source>
    <translation>Vizinho mais próximo</translation>
  </message>
  <message>
    <source>Nearest neighbour also moves each value by up to half a pixel, to a pixel's centre.</source>
    <translation>O vizinho mais próximo também desloca cada valor em até meio pixel, para o centro de um pixel.</translation>
  </message>
  <message>
    <source>No north-up georeference is within the tolerance, so the pixels are resampled.</source>
    <translation>Nenhum georreferenciamento sem rotação fica dentro da tolerância, por isso os pixels são reamostrados.</translation>
  </message>
  <message>
    <source>Nothing was written. To convert only the rest, clip the raster first.</source>
    <translation>Nada foi gravado. Para converter só o restante, recorte o raster antes.</translation>
  </message>
  <message>
    <source>Pixels</source>
    <translation>Pixels</translation>
  </message>
  <message>
    <source>Resample</source>
    <translation>Reamostrar</translation>
  </message>
  <message>
    <source>Resampled</source>
    <translation>Reamostrado</translation>
  </message>
  <message>
    <source>Resampled: {method}</source>
    <translation>Reamostrados: {method}</translation>
  </message>
  <message>
    <source>Resampling</source>
    <translation>Reamostragem</translation>
  </message>
  <message>
    <source>Resampling: bilinear, as the values seem to be continuous.</source>
    <translation>Reamostragem: bilinear, pois os valores parecem ser contínuos.</translation>
  </message>
  <message>
    <source>Resampling: nearest neighbour, as the values seem to be a palette or classes.</source>
    <translation>Reamostragem: vizinho mais próximo, pois os valores parecem ser uma paleta ou classes.</translation>
  </message>
  <message>
    <source>Resampling: {method}.</source>
    <translation>Reamostragem: {method}.</translation>
  </message>
  <message>
    <source>The compression of {file} is lossy, so the values of its pixels change. A GeoTIFF with no creation options would keep them.</source>
    <translation>A compressão de {file} tem perdas, por isso os valores dos pixels mudam. Um GeoTIFF sem opções de criação os manteria.</translation>
  </message>
  <message>
    <source>The extension sets the format, and GeoTIFF keeps the most. In a GeoPackage that exists, only the raster of the same name is replaced.</source>
    <translation>A extensão define o formato, e o GeoTIFF é o que mais preserva. Em um GeoPackage existente, só o raster de mesmo nome é substituído.</translation>
  </message>
  <message>
    <source>The georeference has rotation terms or control points, which many programs ignore. QGIS reads them. For a north-up raster, resample.</source>
    <translation>O georreferenciamento tem termos de rotação ou pontos de controle, que muitos programas ignoram. O QGIS os lê. Para um raster sem rotação, reamostre.</translation>
  </message>
  <message>
    <source>The georeference of '{name}' covers no area: its pixels have no size, or it lacks three control points that are not in a line. Georeference it again.</source>
    <translation>O georreferenciamento de '{name}' não cobre área alguma: os pixels não têm tamanho, ou faltam três pontos de controle não alinhados. Georreferencie-o de novo.</translation>
  </message>
  <message>
    <source>The input is a cloud-optimized GeoTIFF. The output does not have that layout.</source>
    <translation>A entrada é um GeoTIFF otimizado para nuvem (COG). A saída não tem essa organização.</translation>
  </message>
  <message>
    <source>The largest error of position to accept, as a fraction of a pixel.</source>
    <translation>O maior erro de posição aceito, em fração de pixel.</translation>
  </message>
  <message>
    <source>The layer '{name}' comes from a web service or another source that is not a raster file. Save it as a GeoTIFF (Export &gt; Save As), and convert that.</source>
    <translation>A camada '{name}' vem de um serviço web ou de outra fonte que não é um arquivo raster. Salve-a como GeoTIFF (Exportar &gt; Salvar como) e converta esse arquivo.</translation>
  </message>
  <message>
    <source>The margin that the input does not cover is transparent.</source>
    <translation>A margem que a entrada não cobre fica transparente.</translation>
  </message>
  <message>
    <source>The mode 'Keep pixels' would spare them, with a rotated georeference.</source>
    <translation>O modo 'Manter os pixels' os preservaria, com um georreferenciamento rotacionado.</translation>
  </message>
  <message>
    <source>The nodata value {value}, which no pixel had, marks the margin that the input does not cover.</source>
    <translation>O valor sem dados {value}, que nenhum pixel tinha, marca a margem que a entrada não cobre.</translation>
  </message>
  <message>
    <source>The pixels are kept. Worst error of position: {error}.</source>
    <translation>Os pixels são mantidos. Maior erro de posição: {error}.</translation>
  </message>
  <message>
    <source>The pixels are resampled. Worst error of position: {error}.</source>
    <translation>Os pixels são reamostrados. Maior erro de posição: {error}.</translation>
  </message>
  <message>
    <source>The raster '{name}' cannot be read to its end ({reason}). Its file may be cut short or damaged.</source>
    <translation>O raster '{name}' não pode ser lido até o fim ({reason}). O arquivo pode estar incompleto ou danificado.</translation>
  </message>
  <message>
    <source>The raster '{name}' has no georeference. Put its world file (.tfw, .jgw, .pgw) beside it, or georeference it with QGIS's Georeferencer.</source>
    <translation>O raster '{name}' não está georreferenciado. Coloque o world file (.tfw, .jgw, .pgw) ao lado dele, ou use o Georreferenciador do QGIS.</translation>
  </message>
  <message>
    <source>The raster has a palette or classes, which the resampling '{method}' mixes into values that mean nothing. Nearest neighbour would keep them.</source>
    <translation>O raster tem paleta ou classes, que a reamostragem '{method}' mistura em valores sem significado. O vizinho mais próximo as manteria.</translation>
  </message>
  <message>
    <source>The raster is placed by a polynomial of order {order} through {count} control points, which miss it by up to {residual} pixel. The conversion keeps that error.</source>
    <translation>O raster é posicionado por um polinômio de grau {order} com {count} pontos de controle, cujo resíduo chega a {residual} pixel. A conversão mantém esse erro.</translation>
  </message>
  <message>
    <source>The raster lies across the edge of the grid. The shift jumps there by up to {step}.</source>
    <translation>O raster cruza a borda da grade. Ali o deslocamento dá um salto de até {step}.</translation>
  </message>
  <message>
    <source>The record of the conversion is in the GDAL metadata of {file}, but not in its QGIS metadata, whose .qmd file would also describe {other}.</source>
    <translation>O registro da conversão está nos metadados GDAL de {file}, mas não nos metadados do QGIS, cujo arquivo .qmd também descreveria {other}.</translation>
  </message>
  <message>
    <source>Tolerance (pixels)</source>
    <translation>Tolerância (pixels)</translation>
  </message>
  <message>
    <source>Used only when resampling. Automatic takes nearest neighbour for palettes and classes, and bilinear for continuous data.</source>
    <translation>Usada só ao reamostrar. O automático usa o vizinho mais próximo para paletas e classes, e a bilinear para dados contínuos.</translation>
  </message>
  <message>
    <source>With its pixels kept, the raster is off by up to {error}, beyond the tolerance of {tolerance} pixel. Resampling would follow the shift.</source>
    <translation>Com os pixels mantidos, o raster tem erro de até {error}, acima da tolerância de {tolerance} pixel. A reamostragem acompanharia o deslocamento.</translation>
  </message>
  <message>
    <source>Within 70 m of the edge of the grid, pixels may land on the wrong side of its step, and be off by up to {step}. The worst error (MAX_ERROR) includes that.</source>
    <translation>A até 70 m da borda da grade, pixels podem cair do lado errado do salto, com erro de até {step}. O maior erro (MAX_ERROR) inclui esse valor.</translation>
  </message>
  <message>
    <source>Worst error of position</source>
    <translation>Maior erro de posição</translation>
  </message>
  <message>
    <source>Worst error of position (m)</source>
    <translation>Maior erro de posição (m)</translation>
  </message>
  <message>
    <source>about {percent}% of the raster</source>
    <translation>cerca de {percent}% do raster</translation>
  </message>
  <message>
    <source>column {column} of row {row}</source>
    <translation>coluna {column} da linha {row}</translation>
  </message>
  <message>
    <source>it cannot be read back</source>
    <translation>não foi possível lê-lo depois de gravado</translation>
  </message>
  <message>
    <source>it ends before its last pixels</source>
    <translation>termina antes dos últimos pixels</translation>
  </message>
  <message>
    <source>its format cannot hold these bands or their data type; use .tif</source>
    <translation>o formato não comporta estas bandas ou o seu tipo de dado; use .tif</translation>
  </message>
  <message>
    <source>its format cannot hold this georeference; use .tif, or resample</source>
    <translation>o formato não comporta este georreferenciamento; use .tif ou reamostre</translation>
  </message>
  <message>
    <source>its table '{table}' is not a raster; name another with the creation option RASTER_TABLE</source>
    <translation>a tabela '{table}' não é um raster; indique outra com a opção de criação RASTER_TABLE</translation>
  </message>
  <message>
    <source>no part of the raster</source>
    <translation>nenhuma parte do raster</translation>
  </message>
  <message>
    <source>no raster format with this extension can hold the result; use .tif</source>
    <translation>nenhum formato raster com esta extensão pode guardar o resultado; use .tif</translation>
  </message>
  <message>
    <source>north-up</source>
    <translation>sem rotação</translation>
  </message>
  <message>
    <source>reproject,warp,orthophoto,dem,datum,sad69,córrego alegre,sirgas,ibge</source>
    <translation>reprojetar,warp,ortofoto,mde,datum,sad69,córrego alegre,sirgas,ibge</translation>
  </message>
  <message>
    <source>rotated</source>
    <translation>com rotação</translation>
  </message>
  <message>
    <source>the CRS, which is {crs}</source>
    <translation>o SRC, que é {crs}</translation>
  </message>
  <message>
    <source>the attribute table</source>
    <translation>a tabela de atributos</translation>
  </message>
  <message>
    <source>the band descriptions</source>
    <translation>as descrições das bandas</translation>
  </message>
  <message>
    <source>the category names</source>
    <translation>os nomes das categorias</translation>
  </message>
  <message>
    <source>the colour table</source>
    <translation>a paleta de cores</translation>
  </message>
  <message>
    <source>the data type</source>
    <translation>o tipo de dado</translation>
  </message>
  <message>
    <source>the nodata value</source>
    <translation>o valor sem dados</translation>
  </message>
  <message>
    <source>the number of bands</source>
    <translation>o número de bandas</translation>
  </message>
  <message>
    <source>the scale and offset</source>
    <translation>a escala e o deslocamento dos valores</translation>
  </message>
  <message>
    <source>the transparency</source>
    <translation>a transparência</translation>
  </message>
  <message>
    <source>the values of the pixels</source>
    <translation>os valores dos pixels</translation>
  </message>
  <message>
    <source>the whole raster</source>
    <translation>todo o raster</translation>
  </message>
  <message>
    <source>under 1% of the raster</source>
    <translation>menos de 1% do raster</translation>
  </message>
  <message>
    <source>{columns} × {rows} pixels of {width} × {height}, {orientation}</source>
    <translation>{columns} × {rows} pixels de {width} × {height}, {orientation}</translation>
  </message>
  <message>
    <source>{columns} × {rows} pixels, placed by control points</source>
    <translation>{columns} × {rows} pixels, posicionados por pontos de controle</translation>
  </message>
  <message>
    <source>{metres} ({pixels} pixel)</source>
    <translation>{metres} ({pixels} pixel)</translation>
  </message>
</context>
</TS>
