from string import Formatter

import pytest
from qgis.core import QgsProcessingException

from sgb_plugin import text
from sgb_plugin.translation import PORTUGUESE
from support import convert, point_layer
from tools import i18n


def placeholders(message):
    return {name for _, name, _, _ in Formatter().parse(message) if name}


def test_every_text_is_translated_with_its_placeholders():
    catalogue = i18n.catalogue()

    assert [source for source in i18n.source_texts() if not catalogue.get(source)] == []
    assert [s for s, text in catalogue.items() if placeholders(s) != placeholders(text)] == []
    assert set(catalogue) - set(i18n.source_texts()) == set()
    assert PORTUGUESE.catalogue() == catalogue


def algorithm_texts(provider):
    for algorithm in (algorithm.create() for algorithm in provider.algorithms()):
        yield from (algorithm.displayName(), algorithm.group(), algorithm.shortHelpString())
        for parameter in algorithm.parameterDefinitions():
            yield from (parameter.description(), parameter.help())
        yield from (output.description() for output in algorithm.outputDefinitions())


def test_no_text_of_an_algorithm_is_empty_or_left_in_english(provider):
    english = list(algorithm_texts(provider))
    text.set_language(PORTUGUESE)

    assert all(english)
    assert [a for a, b in zip(english, algorithm_texts(provider)) if a == b] == []


def test_errors_come_in_portuguese_with_its_numbers(portuguese):
    with pytest.raises(QgsProcessingException, match=r"1\.200 de 1\.200 feições.*x = 10,50000"):
        convert(point_layer(4618, [(10.5, 50)] * 1200), SOURCE="SAD69_GPS")
