"""Words of other readings, built from named marks: one sign for each letter or mark.

>>> spelt("min") == spell("MIM KASRA NUN")
True
"""

from engine.script.alphabet import spell, to_bundled

_SIGNS = """
'=HAMZA O=ALIF_HAMZA I=ALIF_HAMZA_BELOW W=WAW_HAMZA Q=YA_HAMZA A=ALIF b=BA p=TA_MARBUTA
t=TA v=THA j=JIM H=HHA x=KHA d=DAL V=DHAL r=RA z=ZAY s=SIN c=SHIN S=SAD D=DAD T=TTA
Z=ZZA E=AYN g=GHAYN f=FA q=QAF k=KAF l=LAM m=MIM n=NUN h=HA w=WAW Y=MAQSURA y=YA
e=RETURNING_YA L=WASLA a=FATHA u=DAMMA i=KASRA ~=SHADDA o=SUKUN F=TANWIN_A N=TANWIN_U
K=TANWIN_I 1=OPEN_A 2=OPEN_U 3=OPEN_I ^=MADD #=HAMZA_ABOVE %=HAMZA_BELOW `=DAGGER
_=TATWEEL M=SMALL_MIM µ=LOW_MIM U=SMALL_WAW J=SMALL_YA G=HIGH_YA ñ=SMALL_NUN ß=SMALL_SIN
§=LOW_SIN 0=ZERO 8=UPRIGHT_ZERO ↓=LOW_DOT ↑=HIGH_DOT •=MID_DOT ○=LOW_RING ;=PAUSE_WORSE
"""
_LETTERS = str.maketrans({each[0]: spell(each[2:]) for each in _SIGNS.split()})


def spelt(signs):
    """In the working encoding, which the rules see."""
    return signs.translate(_LETTERS)


def given(signs):
    """As the package gives verses to programs."""
    return to_bundled(spelt(signs))
