"""A text from whose packed form any table can be read, prefix-free or not.

It has ten symbols. At each end they come in one at a time, and each is at once mixed with those
before it, so that a wrong guess at its length fails there and then. No two counts or sums of counts
tie, so the lengths of its Huffman code are the same however ties are settled. With those lengths,
some codewords must have leading zeros, and no code is prefix-free both forward and backward.

These bytes must never change: people keep files that were packed from them.
"""

PROBE = (
    b"zzzzxxxzxzzxxzxkkxkzzkxkkzookoxxokooxAAoAkkAoAAkttAtootAttoaataAAataaA  a tt a  tee "
    b"eaae eea\n\ne\n  \ne\n\n oeAt  toeea te  o tAtoe\neo  ooaaoetoetAAtt   eo aet et  \n teo tt "
    b"oeoo te teottAA e et\net  oeaAt eo e eeetAtAa te  keat\n oe tt textae Ae e ete aa\n eee"
    b"ttaAe ettettaeot t tk taee ae oet\ntAeoe  eeA   toeaet eAt\n Aeoa eoaae  eatet tAeea t"
    b"  eeete e\n AeAe e e teto tk te eae\nee ote A at  te eee  oeokeeA  \no o  oaetttee   Aa"
    b" eeexe\neea a eaz eet tetaeeAe t at  a ee ae e \n tee t ek a   tee a oet  te o\naz teee"
    b"e tA kt eekt e\n t t teoAea atAo teeeezaae\neetteee te eee  A e tka atee eax e eekee\n "
    b"aeaaa eeaaeoeAe o aea e \nte teoee o  tkaAteta\nto e eAeeeaze oataaA e aooetee    aaoA"
    b"o\noeae At eAt eo AAe eoeto\noeeeette etote aeta oo o  totte\n  o zo otoaee ee   eeaoee"
    b"eaato\nteta AkeA oeeea t  oteee taAe\neotteeAaeAAt   eeta  oee   eAt\ntee  eao  t  at t"
    b"te k ooa e ae \nktt e et ttoaaeeAe\nAtakoeAoea  t oAteexe   eooe a e\n at t   eot  eoea"
    b"eteettt o  eAto \neatoxA  aa   eea atkot  A  ate \nAoeee oettteetoee  tottee\ntaeaeae e"
    b"eeattee Ao eAe ttoa zaA e\n  eettAtax a tteeeeAeoatt t   \nA eko  e   Aeaeeaeee \n oea "
    b"aeAaoekekoete  ee etao \neekaaeeet eeoe eteeaaeAteAeea  \n t eeAttatkate ee  ee ee  te"
    b"\not eaeo et tto etoz te e ee aAtaz\n toetoteaaAaaaoAAAa te\natxee eAeeAaoaketeeeoeteaa"
    b"eaeata\nt Akka  xa   keeaeaeeeeaaeAo\neAoeeeeaotte xetetee tete etAo e  t \ne t eeotae "
    b"o eo aa\na  e a e oeaeAaeeaet  oke tttteet o\n  e eee eaoaeeeoAeeteeeet\ntettttateoae a"
    b"o akee  eote  \noeee   t ate atAeeAtt e  eteoe te t \ntaA eet eetato   aaeette exake\no"
    b" t ta ae e   tkt \ntateoeaeae eokoeeka aeaet eae eto\naexoo eaetae ettee aeo eaeeAte  "
    b"\n\ne\n  \ne\n\naee eaae eet  a tt a  AaataAAataaottAtootAttzAAoAzzAoAAxoozoxxozookzzxzkkz"
    b"xzzxkxxkkxkxxxkkkk"
)


def is_probe(original: bytes) -> bool:
    """Know the probe even if an editor or a shell has changed its line ends, or added one."""
    return len(original) < 2 * len(PROBE) and original.replace(b"\r", b"").strip() == PROBE
