<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader>
<fileDesc>
<titleStmt><title>A collation of A made-up leaf</title></titleStmt>
<publicationStmt><p>Collated by Tajwīd Inspector.</p></publicationStmt>
<sourceDesc>
<listWit>
<witness xml:id="print">Text: King Fahd Glorious Qur&#x27;an Printing Complex (KFGQPC), Hafs v3, under the Complex&#x27;s terms. Numbering: quran-text 0.1.0 (quran.ws), CC BY 4.0, https://github.com/quran-ws/quran-text</witness>
<witness xml:id="A">A made-up leaf. Made up by a model for the manual of Tajwīd Inspector. It copies no manuscript.</witness>
</listWit>
</sourceDesc>
</fileDesc>
<encodingDesc>
<editorialDecl><p>The running text is the print's, without its pause signs, in the kfgqpc encoding.
A witness that is named with the lemma may still differ in kinds that were not chosen, such as dots
and vowels left out. The n of a reading is its folio and line.</p></editorialDecl>
<variantEncoding method="parallel-segmentation" location="internal"/>
</encodingDesc>
</teiHeader>
<text xml:lang="ar">
<body>
<ab type="aya" n="87:0"><app type="extent"><rdg wit="#A"><witStart/></rdg></app> بِسۡمِ ٱللَّهِ ٱلرَّحۡمَٰنِ ٱلرَّحِيمِ <app type="verse-division" n="87:0:4"><lem wit="#print"></lem><rdg wit="#A" n="1r:1"><milestone unit="verse"/></rdg></app></ab>
<ab type="aya" n="87:1">سَبِّحِ ٱسۡمَ رَبِّكَ ٱلۡأَعۡلَى</ab>
<ab type="aya" n="87:2">ٱلَّذِي خَلَقَ فَسَوَّىٰ</ab>
<ab type="aya" n="87:3">وَٱلَّذِي قَدَّرَ فَهَدَىٰ</ab>
<ab type="aya" n="87:4">وَٱلَّذِيٓ أَخۡرَجَ <app n="87:4:3"><lem wit="#print">ٱلۡمَرۡعَىٰ</lem><rdg wit="#A" type="alif-for-ya" n="1r:4">المرعا</rdg></app></ab>
<ab type="aya" n="87:5">فَجَعَلَهُۥ غُثَآءً أَحۡوَىٰ</ab>
<ab type="aya" n="87:6">سَنُقۡرِئُكَ فَلَا تَنسَىٰٓ <app type="verse-division" n="87:6:3"><lem wit="#print"><milestone unit="verse"/></lem><rdg wit="#A" n="1r:5"></rdg></app></ab>
<ab type="aya" n="87:7">إِلَّا مَا شَآءَ ٱللَّهُ <app type="verse-division" n="87:7:4"><lem wit="#print"></lem><rdg wit="#A" n="1r:5"><milestone unit="verse"/></rdg></app> إِنَّهُۥ يَعۡلَمُ ٱلۡجَهۡرَ <app type="extent"><rdg wit="#A"><lacunaStart/></rdg></app> وَمَا يَخۡفَىٰ</ab>
<ab type="aya" n="87:8">وَنُيَسِّرُكَ <app type="extent"><rdg wit="#A"><lacunaEnd/></rdg></app> لِلۡيُسۡرَىٰ</ab>
<ab type="aya" n="87:9">فَذَكِّرۡ إِن نَّفَعَتِ ٱلذِّكۡرَىٰ</ab>
<ab type="aya" n="87:10">سَيَذَّكَّرُ مَن يَخۡشَىٰ</ab>
<ab type="aya" n="87:11">وَيَتَجَنَّبُهَا ٱلۡأَشۡقَى</ab>
<ab type="aya" n="87:12">ٱلَّذِي يَصۡلَى <app n="87:12:3"><lem wit="#print">ٱلنَّارَ</lem><rdg wit="#A" type="alif-omitted" n="1v:2" cert="low">ال<unclear>ٮر</unclear></rdg></app> ٱلۡكُبۡرَىٰ</ab>
<ab type="aya" n="87:13">ثُمَّ لَا يَمُوتُ فِيهَا وَلَا يَحۡيَىٰ</ab>
<ab type="aya" n="87:14"><app n="87:14:1"><lem wit="#print">قَدۡ</lem><rdg wit="#A" type="mended" n="1v:3" varSeq="1">وڡد</rdg><rdg wit="#A" type="mended" n="1v:3" varSeq="2"><del>و</del>ڡد</rdg></app> أَفۡلَحَ مَن تَزَكَّىٰ</ab>
<ab type="aya" n="87:15">وَذَكَرَ ٱسۡمَ رَبِّهِۦ فَصَلَّىٰ</ab>
<ab type="aya" n="87:16">بَلۡ تُؤۡثِرُونَ <app n="87:16:3"><lem wit="#print">ٱلۡحَيَوٰةَ</lem><rdg wit="#A" type="alif-for-waw" n="1v:4">الحٮاه</rdg></app> ٱلدُّنۡيَا</ab>
<ab type="aya" n="87:17">وَٱلۡأٓخِرَةُ خَيۡرࣱ وَأَبۡقَىٰٓ</ab>
<ab type="aya" n="87:18">إِنَّ هَٰذَا لَفِي ٱلصُّحُفِ ٱلۡأُولَىٰ</ab>
<ab type="aya" n="87:19">صُحُفِ <app n="87:19:2"><lem wit="#print">إِبۡرَٰهِيمَ</lem><rdg wit="#A" type="mended" n="1v:5" varSeq="1">اٮرهم</rdg><rdg wit="#A" type="mended" n="1v:5" varSeq="2">اٮره<add>ٮ</add>م</rdg></app> وَمُوسَىٰ <app type="extent"><rdg wit="#A"><witEnd/></rdg></app></ab>
</body>
</text>
</TEI>
