<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
  <name>sgb</name>
  <message>
    <source>A CRS definition that belongs to no dataset here.</source>
    <translation>Uma definição de SRC que não pertence a nenhum conjunto de dados daqui.</translation>
  </message>
  <message>
    <source>A DXF has no CRS, so it is in the .prj file. Viewports of layouts were not moved.</source>
    <translation>Um DXF não guarda SRC, por isso ele está no arquivo .prj. As viewports dos layouts não foram movidas.</translation>
  </message>
  <message>
    <source>A link to {target}, not followed: the run already covers that folder, or a part of it.</source>
    <translation>Um link para {target}, não seguido: a execução já abrange essa pasta, ou parte dela.</translation>
  </message>
  <message>
    <source>A newer version of this plugin made the mirror in {folder}. Update the plugin, or choose another output folder.</source>
    <translation>O espelho em {folder} foi feito por uma versão mais nova deste complemento. Atualize o complemento, ou escolha outra pasta de saída.</translation>
  </message>
  <message>
    <source>A picture with no georeference.</source>
    <translation>Uma imagem sem georreferência.</translation>
  </message>
  <message>
    <source>A row for each layer. If empty, it is sgb_manifest.csv in the output folder.</source>
    <translation>Uma linha para cada camada. Se vazio, é sgb_manifest.csv na pasta de saída.</translation>
  </message>
  <message>
    <source>A table without geometry, kept as it is.</source>
    <translation>Uma tabela sem geometria, mantida como está.</translation>
  </message>
  <message>
    <source>A working file of this plugin.</source>
    <translation>Um arquivo de trabalho deste complemento.</translation>
  </message>
  <message>
    <source>Already in SIRGAS2000.</source>
    <translation>Já está em SIRGAS2000.</translation>
  </message>
  <message>
    <source>Another run is writing to {folder}. Wait for it to end. If there is none, delete {file}.</source>
    <translation>Outra execução está gravando em {folder}. Espere que termine. Se não houver nenhuma, apague {file}.</translation>
  </message>
  <message>
    <source>Away from the network</source>
    <translation>Longe da rede</translation>
  </message>
  <message>
    <source>Blocks are exploded. Layouts, and entities that GDAL cannot read, are lost.</source>
    <translation>Os blocos são explodidos. Os layouts e as entidades que o GDAL não lê se perdem.</translation>
  </message>
  <message>
    <source>Blocks, circles and arcs keep their shape, which leaves parts of them up to {distance} off.</source>
    <translation>Blocos, círculos e arcos mantêm a forma, o que deixa partes deles com erro de até {distance}.</translation>
  </message>
  <message>
    <source>Both {one} and {other} were chosen for one datum. Leave 'Source frame' (SOURCE) as the CRS says.</source>
    <translation>{one} e {other} foram escolhidos para o mesmo datum. Deixe 'Referencial de origem' (SOURCE) conforme o SRC.</translation>
  </message>
  <message>
    <source>CRS to assume where there is none</source>
    <translation>SRC a supor onde não houver</translation>
  </message>
  <message>
    <source>Converted to SIRGAS2000</source>
    <translation>Convertido para SIRGAS2000</translation>
  </message>
  <message>
    <source>Converted without some features, which are kept apart ({count}): {names}.</source>
    <translation>Convertidos sem algumas feições, que foram guardadas à parte ({count}): {names}.</translation>
  </message>
  <message>
    <source>Copied, but perhaps still in the old frame ({count}): {names}.</source>
    <translation>Copiados, mas talvez ainda no referencial antigo ({count}): {names}.</translation>
  </message>
  <message>
    <source>Count done by an earlier run</source>
    <translation>Total feito em execução anterior</translation>
  </message>
  <message>
    <source>Count failed</source>
    <translation>Total com falha</translation>
  </message>
  <message>
    <source>Count flagged</source>
    <translation>Total sinalizado</translation>
  </message>
  <message>
    <source>Count skipped</source>
    <translation>Total copiado sem alteração</translation>
  </message>
  <message>
    <source>Córrego Alegre here means</source>
    <translation>Neste acervo, Córrego Alegre significa</translation>
  </message>
  <message>
    <source>Dry run of a migration: {name}</source>
    <translation>Simulação de migração: {name}</translation>
  </message>
  <message>
    <source>Dry run: write only the manifest</source>
    <translation>Simulação: gravar apenas o manifesto</translation>
  </message>
  <message>
    <source>Failed, and so missing from the mirror ({count}): {names}.</source>
    <translation>Com falha, e por isso fora do espelho ({count}): {names}.</translation>
  </message>
  <message>
    <source>Failed: not in the mirror</source>
    <translation>Com falha: fora do espelho</translation>
  </message>
  <message>
    <source>Features</source>
    <translation>Feições</translation>
  </message>
  <message>
    <source>Flagged: copied, but may still be in the old frame</source>
    <translation>Sinalizado: copiado, mas pode continuar no referencial antigo</translation>
  </message>
  <message>
    <source>GDAL cannot label a MapInfo file SIRGAS2000, so it becomes a GeoPackage. If ticked, it stays MapInfo, with SIRGAS2000 coordinates under the label WGS 84.</source>
    <translation>O GDAL não consegue rotular um arquivo MapInfo como SIRGAS2000, por isso ele vira GeoPackage. Se marcado, continua MapInfo, com coordenadas em SIRGAS2000 sob o rótulo WGS 84.</translation>
  </message>
  <message>
    <source>GDAL cannot write its own format without loss.</source>
    <translation>O GDAL não grava o formato original sem perdas.</translation>
  </message>
  <message>
    <source>GDAL refused it</source>
    <translation>o GDAL recusou</translation>
  </message>
  <message>
    <source>GDAL would label a MapInfo file WGS 84 instead of SIRGAS2000. To accept that, tick 'Keep MapInfo files in their format' (KEEP_MAPINFO).</source>
    <translation>O GDAL rotularia um arquivo MapInfo como WGS 84 em vez de SIRGAS2000. Para aceitar isso, marque 'Manter os arquivos MapInfo no seu formato' (KEEP_MAPINFO).</translation>
  </message>
  <message>
    <source>In WGS 84, which IBGE takes as equal to SIRGAS2000 (R.PR 01/2015, annex 2.2).</source>
    <translation>Em WGS 84, que o IBGE considera igual ao SIRGAS2000 (R.PR 01/2015, anexo 2.2).</translation>
  </message>
  <message>
    <source>In a folder, SOURCE_CRS never replaces a stated CRS: correct the file's CRS, or convert it on its own.</source>
    <translation>Em uma pasta, SOURCE_CRS nunca substitui um SRC declarado: corrija o SRC do arquivo, ou converta-o à parte.</translation>
  </message>
  <message>
    <source>In its own format, coordinates would be up to {distance} off.</source>
    <translation>No formato original, as coordenadas ficariam com erro de até {distance}.</translation>
  </message>
  <message>
    <source>In the way in the output folder, and moved to {folder} ({count}): {names}.</source>
    <translation>Ocupavam o lugar na pasta de saída, e foram movidos para {folder} ({count}): {names}.</translation>
  </message>
  <message>
    <source>Input folder</source>
    <translation>Pasta de entrada</translation>
  </message>
  <message>
    <source>It cannot be converted, and may be damaged: {reason}</source>
    <translation>Não pode ser convertido, e pode estar danificado: {reason}</translation>
  </message>
  <message>
    <source>It cannot be opened ({reason}). It may be damaged, or lack one of its files.</source>
    <translation>Não pode ser aberto ({reason}). Pode estar danificado, ou faltar um dos seus arquivos.</translation>
  </message>
  <message>
    <source>It cannot be read as a CRS.</source>
    <translation>Não pode ser lida como SRC.</translation>
  </message>
  <message>
    <source>It cannot be read: {reason}.</source>
    <translation>Não pode ser lido: {reason}.</translation>
  </message>
  <message>
    <source>It describes {file} with its old coordinates.</source>
    <translation>Descreve {file} com as coordenadas antigas.</translation>
  </message>
  <message>
    <source>It gives these layers another CRS than the one that they were converted from, so they will be drawn in the wrong place: {layers}. Check which was right.</source>
    <translation>Dá a estas camadas um SRC diferente daquele a partir do qual foram convertidas, por isso elas serão desenhadas no lugar errado: {layers}. Verifique qual estava certo.</translation>
  </message>
  <message>
    <source>It has no layer.</source>
    <translation>Não tem nenhuma camada.</translation>
  </message>
  <message>
    <source>It has several geometry columns. Convert each with 'Convert vector layer'.</source>
    <translation>Tem várias colunas de geometria. Converta cada uma com 'Converter camada vetorial'.</translation>
  </message>
  <message>
    <source>It holds coordinates, which were not converted and may still be in the old frame. Convert it with sgb:transformtable.</source>
    <translation>Contém coordenadas, que não foram convertidas e podem continuar no referencial antigo. Converta com sgb:transformtable.</translation>
  </message>
  <message>
    <source>It holds spatial files, which were not converted: {files}. Unpack it and run again.</source>
    <translation>Contém arquivos espaciais, que não foram convertidos: {files}. Descompacte-o e execute de novo.</translation>
  </message>
  <message>
    <source>It is a row of totals.</source>
    <translation>É uma linha de totais.</translation>
  </message>
  <message>
    <source>It is a view whose geometries do not follow its converted tables.</source>
    <translation>É uma visão (view) cujas geometrias não acompanham as tabelas convertidas.</translation>
  </message>
  <message>
    <source>It is not a QGIS project or layer definition that can be read.</source>
    <translation>Não é um projeto ou uma definição de camada do QGIS que possa ser lido.</translation>
  </message>
  <message>
    <source>It never replaces a CRS that a file states. If empty, layers with no CRS fail.</source>
    <translation>Nunca substitui o SRC que um arquivo declara. Se vazio, as camadas sem SRC falham.</translation>
  </message>
  <message>
    <source>It reaches beyond South America, or its CRS is wrong.</source>
    <translation>Vai além da América do Sul, ou o seu SRC está errado.</translation>
  </message>
  <message>
    <source>It states no CRS, so {crs} was assumed.</source>
    <translation>Não declara SRC, por isso foi suposto {crs}.</translation>
  </message>
  <message>
    <source>It states no CRS. Give one in 'CRS to assume where there is none' (SOURCE_CRS).</source>
    <translation>Não declara SRC. Informe um em 'SRC a supor onde não houver' (SOURCE_CRS).</translation>
  </message>
  <message>
    <source>It still describes these files as they were in the old frame, and may shift them a second time: {files}. Build it again in the mirror.</source>
    <translation>Ainda descreve estes arquivos como eram no referencial antigo, e pode deslocá-los uma segunda vez: {files}. Construa-o de novo no espelho.</translation>
  </message>
  <message>
    <source>It still states a CRS of the old frame.</source>
    <translation>Ainda declara um SRC do referencial antigo.</translation>
  </message>
  <message>
    <source>Its .prj file says that it needs no conversion.</source>
    <translation>O arquivo .prj diz que não precisa de conversão.</translation>
  </message>
  <message>
    <source>Its input is gone. It was left in the mirror as it was.</source>
    <translation>A sua entrada não existe mais. Ficou no espelho como estava.</translation>
  </message>
  <message>
    <source>Its layouts, annotations and bookmarks keep their old coordinates: check them.</source>
    <translation>Os layouts, as anotações e os favoritos mantêm as coordenadas antigas: confira-os.</translation>
  </message>
  <message>
    <source>Its own format would compress the resampled pixels with loss.</source>
    <translation>O formato original comprimiria com perdas os pixels reamostrados.</translation>
  </message>
  <message>
    <source>Its own format would not keep {what}.</source>
    <translation>O formato original não manteria {what}.</translation>
  </message>
  <message>
    <source>Its table, {file}, does not hold one record for each of its {count} shapes. It may be cut short, or belong to another file.</source>
    <translation>A sua tabela, {file}, não tem um registro para cada uma das {count} geometrias. Pode estar truncada, ou pertencer a outro arquivo.</translation>
  </message>
  <message>
    <source>Keep MapInfo files in their format</source>
    <translation>Manter os arquivos MapInfo no seu formato</translation>
  </message>
  <message>
    <source>Layers</source>
    <translation>Camadas</translation>
  </message>
  <message>
    <source>Left from an earlier run: the input is gone</source>
    <translation>Restou de uma execução anterior: a entrada não existe mais</translation>
  </message>
  <message>
    <source>Left out: stale indexes, sidecars and links</source>
    <translation>Omitido: índices e arquivos auxiliares desatualizados, e links</translation>
  </message>
  <message>
    <source>Lists what is there, in which CRS, and what would happen to it.</source>
    <translation>Lista o que há na pasta, em que SRC, e o que aconteceria com cada item.</translation>
  </message>
  <message>
    <source>Manifest</source>
    <translation>Manifesto</translation>
  </message>
  <message>
    <source>Migrate a folder</source>
    <translation>Migrar uma pasta</translation>
  </message>
  <message>
    <source>Migration report: {name}</source>
    <translation>Relatório de migração: {name}</translation>
  </message>
  <message>
    <source>Neither a file nor a folder.</source>
    <translation>Não é arquivo nem pasta.</translation>
  </message>
  <message>
    <source>No coordinates were found in it.</source>
    <translation>Não foram encontradas coordenadas.</translation>
  </message>
  <message>
    <source>No folder was given for {name}.</source>
    <translation>Nenhuma pasta foi informada em {name}.</translation>
  </message>
  <message>
    <source>None of its layers was converted.</source>
    <translation>Nenhuma das suas camadas foi convertida.</translation>
  </message>
  <message>
    <source>Not reached</source>
    <translation>Não alcançado</translation>
  </message>
  <message>
    <source>Not spatial.</source>
    <translation>Não é espacial.</translation>
  </message>
  <message>
    <source>Nothing was converted or copied. This is what a real run would do.</source>
    <translation>Nada foi convertido nem copiado. Isto é o que uma execução real faria.</translation>
  </message>
  <message>
    <source>Of these, done by an earlier run</source>
    <translation>Destes, feitos em execução anterior</translation>
  </message>
  <message>
    <source>Output folder</source>
    <translation>Pasta de saída</translation>
  </message>
  <message>
    <source>QGIS projects are stored here, and still give their layers the old CRS, which would shift converted layers a second time. Open each, and correct the CRS of its layers.</source>
    <translation>Há projetos do QGIS guardados aqui, e eles ainda dão o SRC antigo às suas camadas, o que deslocaria as camadas convertidas uma segunda vez. Abra cada um e corrija o SRC das camadas.</translation>
  </message>
  <message>
    <source>SAD69 here means</source>
    <translation>Neste acervo, SAD69 significa</translation>
  </message>
  <message>
    <source>Skipped: copied unchanged</source>
    <translation>Sem conversão: copiado como está</translation>
  </message>
  <message>
    <source>The CRS of {count} layer was updated.</source>
    <translation>O SRC de {count} camada foi atualizado.</translation>
  </message>
  <message>
    <source>The CRS of {count} layers was updated.</source>
    <translation>O SRC de {count} camadas foi atualizado.</translation>
  </message>
  <message>
    <source>The CRS {crs} cannot be written in a .prj file.</source>
    <translation>O SRC {crs} não pode ser gravado em um arquivo .prj.</translation>
  </message>
  <message>
    <source>The GeoPackage lists this layer, but it cannot be read.</source>
    <translation>O GeoPackage lista esta camada, mas ela não pode ser lida.</translation>
  </message>
  <message>
    <source>The archive to migrate, with all its subfolders. It is never changed.</source>
    <translation>O acervo a migrar, com todas as subpastas. Nunca é alterado.</translation>
  </message>
  <message>
    <source>The coordinates are in SIRGAS2000, but the file's CRS reads WGS 84.</source>
    <translation>As coordenadas estão em SIRGAS2000, mas o SRC do arquivo diz WGS 84.</translation>
  </message>
  <message>
    <source>The drawing is placed by a world file or by a geographic location of its own, which GDAL does not read. Export it in map coordinates, with a .prj file.</source>
    <translation>O desenho é posicionado por um arquivo de georreferência (world file) ou por uma localização geográfica própria, que o GDAL não lê. Exporte-o em coordenadas de mapa, com um arquivo .prj.</translation>
  </message>
  <message>
    <source>The input folder is inside the output folder. Choose an output beside it.</source>
    <translation>A pasta de entrada fica dentro da pasta de saída. Escolha uma saída ao lado dela.</translation>
  </message>
  <message>
    <source>The input folder {folder} does not exist.</source>
    <translation>A pasta de entrada {folder} não existe.</translation>
  </message>
  <message>
    <source>The manifest has {count} more.</source>
    <translation>O manifesto tem mais {count}.</translation>
  </message>
  <message>
    <source>The realization of the layers whose CRS says Córrego Alegre, or names only its ellipsoid. A CRS that says 1961 is taken at its word.</source>
    <translation>A materialização das camadas cujo SRC diz Córrego Alegre, ou só indica o seu elipsoide. Um SRC que diz 1961 vale como está.</translation>
  </message>
  <message>
    <source>The realization of the layers whose CRS says SAD69, or names only its ellipsoid. A CRS that says SAD69(96) is taken at its word.</source>
    <translation>A materialização das camadas cujo SRC diz SAD69, ou só indica o seu elipsoide. Um SRC que diz SAD69(96) vale como está.</translation>
  </message>
  <message>
    <source>The run was cancelled. Run it again with the same folders to resume.</source>
    <translation>A execução foi cancelada. Execute de novo com as mesmas pastas para retomar.</translation>
  </message>
  <message>
    <source>The same choice for any frame, such as Chuá. It applies only to the layers whose CRS names that frame's datum, or only its ellipsoid.</source>
    <translation>A mesma escolha para qualquer referencial, como Chuá. Vale só para as camadas cujo SRC indica o datum desse referencial, ou apenas o seu elipsoide.</translation>
  </message>
  <message>
    <source>The styles are in the column OGR_STYLE.</source>
    <translation>Os estilos estão na coluna OGR_STYLE.</translation>
  </message>
  <message>
    <source>These entities cannot be moved in a DXF: {kinds}.</source>
    <translation>Estas entidades não podem ser movidas em um DXF: {kinds}.</translation>
  </message>
  <message>
    <source>These layers are not in the mirror: {layers}.</source>
    <translation>Estas camadas não estão no espelho: {layers}.</translation>
  </message>
  <message>
    <source>These layers are still in the old frame: {layers}.</source>
    <translation>Estas camadas continuam no referencial antigo: {layers}.</translation>
  </message>
  <message>
    <source>This format also says WGS 84 when the program that wrote it had no name for the datum. If the data are older, use 'Convert vector layer'.</source>
    <translation>Este formato também diz WGS 84 quando o programa que o gravou não tinha nome para o datum. Se os dados forem mais antigos, use 'Converter camada vetorial'.</translation>
  </message>
  <message>
    <source>This format cannot be converted here, and may hold data or settings in the old frame. Unpack or export its data and migrate those, or correct it in its own program.</source>
    <translation>Este formato não pode ser convertido aqui, e pode conter dados ou configurações no referencial antigo. Descompacte ou exporte os dados e migre-os, ou corrija-o no seu próprio programa.</translation>
  </message>
  <message>
    <source>Views became tables. Triggers and constraints are not kept.</source>
    <translation>As visões (views) viraram tabelas. Gatilhos e restrições não são mantidos.</translation>
  </message>
  <message>
    <source>Warnings by layer</source>
    <translation>Avisos por camada</translation>
  </message>
  <message>
    <source>Where the mirror goes, outside the input. Give the same folder again to resume.</source>
    <translation>Onde fica o espelho, fora da pasta de entrada. Informe a mesma pasta de novo para retomar.</translation>
  </message>
  <message>
    <source>With warnings in the manifest ({count}): {names}.</source>
    <translation>Com avisos no manifesto ({count}): {names}.</translation>
  </message>
  <message>
    <source>Writes a mirror of a folder and its subfolders in SIRGAS2000, with the same names and formats. Where a format would lose something, GeoPackage or GeoTIFF is used. The input folder is never changed.
Each layer's frame comes from its CRS. Data already in SIRGAS2000 and files that are not spatial are copied. QGIS projects have their layers' CRS updated. Tables of coordinates, VRT files and formats that cannot be converted are copied and flagged. A broken file is recorded, and the run goes on.
The manifest, a CSV file, tells what became of each layer. Start with a dry run, which writes only that.
After a cancel or a crash, run it again with the same folders: only what is missing or has changed is done.</source>
    <translation>Grava um espelho de uma pasta e de suas subpastas em SIRGAS2000, com os mesmos nomes e formatos. Onde um formato perderia algo, usa GeoPackage ou GeoTIFF. A pasta de entrada nunca é alterada.
O referencial de cada camada vem do seu SRC. Dados que já estão em SIRGAS2000 e arquivos não espaciais são copiados. Nos projetos do QGIS, o SRC das camadas é atualizado. Tabelas de coordenadas, arquivos VRT e formatos que não podem ser convertidos são copiados e sinalizados. Um arquivo danificado é registrado, e a execução continua.
O manifesto, um arquivo CSV, diz o que aconteceu com cada camada. Comece por uma simulação, que grava apenas o manifesto.
Após um cancelamento ou uma queda, execute de novo com as mesmas pastas: só é feito o que falta ou mudou.</translation>
  </message>
  <message>
    <source>Written as GeoPackage.</source>
    <translation>Gravado como GeoPackage.</translation>
  </message>
  <message>
    <source>Written as GeoTIFF.</source>
    <translation>Gravado como GeoTIFF.</translation>
  </message>
  <message>
    <source>all its features</source>
    <translation>todas as feições</translation>
  </message>
  <message>
    <source>another file of the run has that name</source>
    <translation>outro arquivo da execução tem esse nome</translation>
  </message>
  <message>
    <source>archive,batch,directory,migrate,sad69,córrego alegre,sirgas</source>
    <translation>acervo,lote,diretório,pasta,migrar,sad69,córrego alegre,sirgas</translation>
  </message>
  <message>
    <source>it is a link to the input folder</source>
    <translation>é um link para a pasta de entrada</translation>
  </message>
  <message>
    <source>its attributes</source>
    <translation>os atributos</translation>
  </message>
  <message>
    <source>its geometries</source>
    <translation>as geometrias</translation>
  </message>
  <message>
    <source>its styles</source>
    <translation>os estilos</translation>
  </message>
  <message>
    <source>the names of its columns</source>
    <translation>os nomes das colunas</translation>
  </message>
  <message>
    <source>{output} is inside the input folder, which is never written. Choose a place outside it.</source>
    <translation>{output} fica dentro da pasta de entrada, onde nada é gravado. Escolha um local fora dela.</translation>
  </message>
</context>
</TS>
