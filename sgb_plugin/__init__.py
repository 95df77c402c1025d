"""Conversion between the geodetic frames of Brazil, as IBGE's R.PR 01/2015 prescribes."""
