<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ar">
<context>
    <name>About</name>
    <message>
        <source>&amp;About</source>
        <translation>&amp;عن البرنامج</translation>
    </message>
    <message>
        <source>About Tajwīd Inspector</source>
        <translation>عن مِفحَص التجويد</translation>
    </message>
    <message>
        <source>## Tajwīd Inspector {}

Takes the tajwīd layer off the Qurʾānic text, puts it back, and shows every rule as it ran.
Free software under the GNU General Public License, version 3 or later, with no warranty.

**Method.** Alicia González Martínez, *A computational system to handle the orthographic layer of
tajwīd in Contemporary Qurʾānic Orthography*.

**Text and font.** King Fahd Glorious Qurʾān Printing Complex (KFGQPC), Ḥafṣ version 3. Both remain
under the Complex&apos;s terms, which it does not state for the text. So do those of any reading that you
add.

**Numbering and data files.** quran-text, under CC BY 4.0:
[github.com/quran-ws/quran-text](https://github.com/quran-ws/quran-text).

**Morphology.** The Quranic Arabic Corpus 0.4, © 2011 Kais Dukes, under the GNU General Public
License: [corpus.quran.com](https://corpus.quran.com). It builds on the text of
[Tanzil](https://tanzil.net).

**Explanations.** The rules&apos; names, explanations and lessons are model-written, and so is the Arabic
translation. No scholar has reviewed them, and they are no substitute for a teacher.

Built with Qt for Python, regex, RapidFuzz, pyqtgraph, the fonts Amiri and Noto Naskh
Arabic, and the Lucide icons.</source>
        <translation>## مِفحَص التجويد {}

ينزع طبقة التجويد عن النص القرآني، ثم يعيدها، ويعرض كل حكم كما جرى.
برنامج حر برخصة غنو العمومية، الإصدار الثالث أو ما بعده، بلا أي ضمان.

**المنهج.** Alicia González Martínez, *A computational system to handle the orthographic layer of tajwīd in Contemporary Qurʾānic Orthography*.

**النص والخط.** مجمع الملك فهد لطباعة المصحف الشريف (KFGQPC)، رواية حفص، الإصدار الثالث. وكلاهما خاضع لشروط المجمع، ولم يذكرها مع النص. وكذلك نص كل رواية تضيفها وخطها.

**الترقيم وملفات البيانات.** quran-text، برخصة CC BY 4.0:
[github.com/quran-ws/quran-text](https://github.com/quran-ws/quran-text).

**الصرف.** Quranic Arabic Corpus 0.4، © 2011 Kais Dukes، برخصة غنو العمومية: [corpus.quran.com](https://corpus.quran.com). وهو مبني على نص [تنزيل](https://tanzil.net).

**الشروح.** أسماء الأحكام وشروحها ودروسها كتبها نموذج لغوي، وكذلك هذه الترجمة العربية. لم يراجعها أحد من أهل العلم، ولا تغني عن التلقي من معلم.

بُني بـ Qt for Python و regex و RapidFuzz و pyqtgraph، وخطَّي Amiri و Noto Naskh Arabic، وأيقونات Lucide.</translation>
    </message>
</context>
<context>
    <name>AddReading</name>
    <message>
        <source>Add a Reading</source>
        <translation>إضافة رواية</translation>
    </message>
    <message>
        <source>The texts and fonts of the other readings are the King Fahd Complex&apos;s, and do not come with this program. Download one from a mirror with the button below. Or get its zip from the Complex&apos;s site, and choose that zip, the unpacked folder, or the text and the font together, or drop them here.</source>
        <translation>نصوص الروايات الأخرى وخطوطها لمجمع الملك فهد، ولا تأتي مع هذا البرنامج. نزّل رواية من موقع بديل بالزر أدناه. أو خذ ملفها المضغوط من موقع المجمع، ثم اختر ذلك الملف، أو المجلد بعد فكه، أو النص والخط معًا، أو أفلتها هنا.</translation>
    </message>
    <message>
        <source>Words that do not come back</source>
        <translation>الكلمات التي لا تعود كما كانت</translation>
    </message>
    <message>
        <source>Choose a zip or files…</source>
        <translation>اختر ملفًا مضغوطًا أو ملفات…</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>اختر مجلدًا…</translation>
    </message>
    <message>
        <source>The reading to download</source>
        <translation>الرواية المراد تنزيلها</translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>نزّل…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>إغلاق</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>نزّل</translation>
    </message>
    <message>
        <source>A reading ({});;All files (*)</source>
        <translation>رواية ({});;كل الملفات (*)</translation>
    </message>
    <message>
        <source>{}: added</source>
        <translation>{}: مضافة</translation>
    </message>
    <message>
        <source>{}: not added</source>
        <translation>{}: غير مضافة</translation>
    </message>
    <message>
        <source>Added {} from {} and {}.</source>
        <translation>أضيفت رواية {} من {} و{}.</translation>
    </message>
    <message>
        <source>Words with unusual codes, to check against the print: {}</source>
        <translation>كلمات ترميزها غير معتاد، ينبغي مقابلتها بالمطبوع: {}</translation>
    </message>
    <message>
        <source>These words do not come back, and are shown as printed:</source>
        <translation>هذه الكلمات لا تعود كما كانت، وتُعرض كما طُبعت:</translation>
    </message>
    <message>
        <source>Show {}</source>
        <translation>اعرض رواية {}</translation>
    </message>
</context>
<context>
    <name>AlignedWord</name>
    <message>
        <source>Nothing is said of a text that is refused.</source>
        <translation>لا يُقال شيء عن نص مرفوض.</translation>
    </message>
    <message>
        <source>The print has no partner for this, so nothing is said of it.</source>
        <translation>لا مقابل لهذا في المطبوع، فلا يُقال عنه شيء.</translation>
    </message>
    <message>
        <source>As in the file. The rules below are those of the printed word {}.</source>
        <translation>كما في الملف. الأحكام أدناه هي أحكام الكلمة المطبوعة {}.</translation>
    </message>
    <message>
        <source>The rules below are those of the printed āyah {}, not of the file.</source>
        <translation>الأحكام أدناه هي أحكام الآية المطبوعة {}، لا أحكام الملف.</translation>
    </message>
</context>
<context>
    <name>AnswerTable</name>
    <message>
        <source>The manuscripts at each place</source>
        <translation>المخطوطات في كل موضع</translation>
    </message>
</context>
<context>
    <name>BesideBase</name>
    <message>
        <source>All its rules</source>
        <translation>كل قواعدها</translation>
    </message>
    <message>
        <source>Beside {}</source>
        <translation>مقارنةً برواية {}</translation>
    </message>
    <message>
        <source>All that differs from {}</source>
        <translation>كل ما يخالف رواية {}</translation>
    </message>
    <message>
        <source>Differences in recitation</source>
        <translation>فروق في التلاوة</translation>
    </message>
    <message>
        <source>Differences in the print</source>
        <translation>فروق في الضبط المطبوع</translation>
    </message>
    <message>
        <source>As in {}</source>
        <translation>كما في رواية {}</translation>
    </message>
    <message>
        <source>Only in {}</source>
        <translation>في رواية {} وحدها</translation>
    </message>
</context>
<context>
    <name>BookmarkPanel</name>
    <message>
        <source>Bookmarks</source>
        <translation>المفضلة</translation>
    </message>
    <message>
        <source>Book&amp;mark This Āyah</source>
        <translation>أضف هذه الآية إلى ال&amp;مفضلة</translation>
    </message>
    <message>
        <source>Remove the bookmark</source>
        <translation>احذف من المفضلة</translation>
    </message>
    <message>
        <source>Ctrl+D keeps the āyah that you are on.</source>
        <translation>اضغط Ctrl+D لحفظ الآية التي أنت عندها.</translation>
    </message>
</context>
<context>
    <name>Catalogue</name>
    <message>
        <source>Filter the rules</source>
        <translation>تصفية الأحكام</translation>
    </message>
    <message>
        <source>Filter by name or id, as in ikhfa, إخفاء or N4.A</source>
        <translation>صفِّ بالاسم أو المعرِّف، مثل إخفاء أو ikhfa أو N4.A</translation>
    </message>
    <message>
        <source>Which rules are listed</source>
        <translation>القواعد المعروضة</translation>
    </message>
    <message>
        <source>Occurrences</source>
        <translation>المواضع</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>السابق</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>التالي</translation>
    </message>
    <message>
        <source>Show in the text</source>
        <translation>اعرض في النص</translation>
    </message>
    <message>
        <source>The chosen rule</source>
        <translation>الحكم المختار</translation>
    </message>
    <message>
        <source>Other rules</source>
        <translation>أحكام أخرى</translation>
    </message>
    <message>
        <source>Places in {}, in any way of reading: {}</source>
        <translation>المواضع في {}، وصلًا أو وقفًا أو ابتداءً: {}</translation>
    </message>
</context>
<context>
    <name>ChangesPanel</name>
    <message>
        <source>Only the words left alone</source>
        <translation>الكلمات المتروكة فقط</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>الموضع</translation>
    </message>
    <message>
        <source>As opened</source>
        <translation>كما فُتحت</translation>
    </message>
    <message>
        <source>As it will be saved</source>
        <translation>كما ستُحفظ</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>التغييرات</translation>
    </message>
    <message>
        <source>The text has changed. Press Changes again.</source>
        <translation>تغيّر النص. اضغط «التغييرات» من جديد.</translation>
    </message>
</context>
<context>
    <name>CheckPanel</name>
    <message>
        <source>Pause signs</source>
        <translation>علامات الوقف</translation>
    </message>
    <message>
        <source>Compare the pause signs too (--signs)</source>
        <translation>قارن علامات الوقف أيضًا (‎--signs)</translation>
    </message>
    <message>
        <source>Whole Qurʾān</source>
        <translation>القرآن كاملًا</translation>
    </message>
    <message>
        <source>Report every verse that is not there (--complete)</source>
        <translation>اذكر كل آية غير موجودة (‎--complete)</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>أعد الفحص</translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation>احفظ التقرير…</translation>
    </message>
    <message>
        <source>Show in the text</source>
        <translation>اعرض في النص</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>الملاحظات</translation>
    </message>
    <message>
        <source>The chosen finding, and what was not checked</source>
        <translation>الملاحظة المختارة، وما لم يُفحص</translation>
    </message>
    <message>
        <source>More, which a report in JSON has: {:,}</source>
        <translation>والباقي في تقرير JSON: {:,}</translation>
    </message>
    <message>
        <source>Findings: {:,}. Files checked: {:,}. Verses: {:,}.</source>
        <translation>الملاحظات: {:,}. الملفات المفحوصة: {:,}. الآيات: {:,}.</translation>
    </message>
    <message>
        <source>Could not be checked: {:,}.</source>
        <translation>ما تعذّر فحصه: {:,}.</translation>
    </message>
    <message>
        <source>Not everything was checked; see below.</source>
        <translation>لم يُفحص كل شيء؛ انظر أدناه.</translation>
    </message>
    <message>
        <source>The text was checked as it would be saved now, with your changes.</source>
        <translation>فُحص النص كما سيُحفظ الآن، بتغييراتك.</translation>
    </message>
    <message>
        <source>Note on {}: {}.</source>
        <translation>تنبيه بشأن {}: {}.</translation>
    </message>
    <message>
        <source>Passed over, as files {}: {:,}</source>
        <translation>ملفات تُركت ({}): {:,}</translation>
    </message>
    <message>
        <source>The text has changed. Check it again.</source>
        <translation>تغيّر النص. أعد فحصه.</translation>
    </message>
    <message>
        <source>The reader has no verse at this place.</source>
        <translation>ليس في النص المعروض آية في هذا الموضع.</translation>
    </message>
    <message>
        <source>Text (*.txt);;JSON (*.json);;SARIF (*.sarif)</source>
        <translation>نص (*.txt);;JSON (*.json);;SARIF (*.sarif)</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>حفظ التقرير</translation>
    </message>
    <message>
        <source>The report was not saved, because it would replace the text in {}.</source>
        <translation>لم يُحفظ التقرير، لأنه سيحلّ محل النص في {}.</translation>
    </message>
    <message>
        <source>Saved to {}.</source>
        <translation>حُفظ في {}.</translation>
    </message>
</context>
<context>
    <name>Choices</name>
    <message>
        <source>2:1-5, 112, juz 30, page 293</source>
        <translation>2:1-5، 112، جزء 30، صفحة 293</translation>
    </message>
    <message>
        <source>The range</source>
        <translation>نطاق الآيات</translation>
    </message>
    <message>
        <source> pt</source>
        <translation> نقطة</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>النطاق</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>العنوان</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>حجم النص</translation>
    </message>
    <message>
        <source>With a &amp;table of the rules</source>
        <translation>مع &amp;جدول الأحكام</translation>
    </message>
    <message>
        <source>With &amp;rules</source>
        <translation>مع الأ&amp;حكام</translation>
    </message>
    <message>
        <source>With re&amp;citation</source>
        <translation>مع أحكام ال&amp;تلاوة</translation>
    </message>
    <message>
        <source>With trans&amp;literation</source>
        <translation>مع الن&amp;قحرة</translation>
    </message>
    <message>
        <source>&amp;Numbered lines</source>
        <translation>أسطر &amp;مرقمة</translation>
    </message>
    <message>
        <source>Verses</source>
        <translation>الآيات</translation>
    </message>
    <message>
        <source>Selection: {}</source>
        <translation>المحدد: ‎{}</translation>
    </message>
    <message>
        <source>A range</source>
        <translation>نطاق</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>الكل</translation>
    </message>
    <message>
        <source>PDF, muṣḥaf pages</source>
        <translation>صفحات المصحف، PDF</translation>
    </message>
    <message>
        <source>PNG, muṣḥaf pages</source>
        <translation>صفحات المصحف، PNG</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>الصيغة</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>النص</translation>
    </message>
    <message>
        <source>JSON, for apps</source>
        <translation>ملف JSON للتطبيقات</translation>
    </message>
    <message>
        <source>CSV, for spreadsheets</source>
        <translation>ملف CSV للجداول</translation>
    </message>
    <message>
        <source>HTML handout</source>
        <translation>مذكرة HTML</translation>
    </message>
    <message>
        <source>PDF handout</source>
        <translation>مذكرة PDF</translation>
    </message>
    <message>
        <source>PNG slides</source>
        <translation>شرائح PNG</translation>
    </message>
    <message>
        <source>TEI, for editions</source>
        <translation>ملف TEI للتحقيق</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>النوع</translation>
    </message>
    <message>
        <source>Handout</source>
        <translation>مذكرة</translation>
    </message>
    <message>
        <source>Worksheet: uncoloured text</source>
        <translation>ورقة عمل: نص بلا ألوان</translation>
    </message>
    <message>
        <source>Worksheet: plain text</source>
        <translation>ورقة عمل: نص مجرد</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>الطبقة</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>الأصل</translation>
    </message>
    <message>
        <source>Detajwīdised</source>
        <translation>المجرد</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>كلاهما</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>الألوان</translation>
    </message>
    <message>
        <source>Written layer</source>
        <translation>الطبقة المكتوبة</translation>
    </message>
    <message>
        <source>Recitation</source>
        <translation>التلاوة</translation>
    </message>
    <message>
        <source>No colours</source>
        <translation>بلا ألوان</translation>
    </message>
    <message>
        <source>Spelling</source>
        <translation>نظام الكتابة</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>الترميز</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>الصفوف</translation>
    </message>
    <message>
        <source>One a hit</source>
        <translation>صف لكل موضع</translation>
    </message>
    <message>
        <source>One a verse</source>
        <translation>صف لكل آية</translation>
    </message>
</context>
<context>
    <name>ComparePanel</name>
    <message>
        <source>Previous</source>
        <translation>السابق</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>التالي</translation>
    </message>
    <message>
        <source>Show in the text</source>
        <translation>اعرض في النص</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>صغِّر</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>كبِّر</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>احفظ…</translation>
    </message>
    <message>
        <source>Save all as a table…</source>
        <translation>احفظ الكل في جدول…</translation>
    </message>
    <message>
        <source>The print is above, the witness below. Grey, underlined: supplied. On violet: unclear. Red, struck through: erased. A line above: added. Two: altered.</source>
        <translation>المطبوع في الأعلى والنسخة تحته. الرمادي وتحته خط: من إكمال المحقق. على البنفسجي: غير واضح. الأحمر المشطوب: ممحو. فوقه خط: ملحق. خطان: مغيَّر.</translation>
    </message>
    <message>
        <source>First {}, then {}</source>
        <translation>كان {} ثم صار {}</translation>
    </message>
    <message>
        <source>CSV (*.csv);;JSON (*.json);;TEI apparatus (*.xml);;Text (*.txt)</source>
        <translation>CSV (*.csv);;JSON (*.json);;جهاز نقدي بصيغة TEI (*.xml);;نص (*.txt)</translation>
    </message>
    <message>
        <source>Save the differences</source>
        <translation>حفظ الفروق</translation>
    </message>
</context>
<context>
    <name>ComparisonPanel</name>
    <message>
        <source>The first reading</source>
        <translation>الرواية الأولى</translation>
    </message>
    <message>
        <source>The second reading</source>
        <translation>الرواية الثانية</translation>
    </message>
    <message>
        <source>All, or 2:1-5, juz 30</source>
        <translation>الكل، أو 2:1-5، جزء 30</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>النطاق</translation>
    </message>
    <message>
        <source>A range, in the numbering of the first reading</source>
        <translation>نطاق بعدّ الرواية الأولى</translation>
    </message>
    <message>
        <source>Compare now</source>
        <translation>قابِل</translation>
    </message>
    <message>
        <source>Show in the text</source>
        <translation>اعرض في النص</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>صدّر…</translation>
    </message>
    <message>
        <source>Add a Reading…</source>
        <translation>أضف رواية…</translation>
    </message>
    <message>
        <source>against</source>
        <translation>مقابل</translation>
    </message>
    <message>
        <source>Add another reading to compare it with this one, word by word. Its text and its font are the King Fahd Complex&apos;s, and do not come with the program.</source>
        <translation>أضف رواية أخرى لتقابلها بهذه كلمةً كلمة. نصها وخطها لمجمع الملك فهد، ولا يأتيان مع البرنامج.</translation>
    </message>
    <message>
        <source>Listed: {:,} of {:,}</source>
        <translation>المعروض: {:,} من {:,}</translation>
    </message>
    <message>
        <source>CSV (*.csv);;JSON (*.json);;Text (*.txt)</source>
        <translation>CSV (*.csv);;JSON (*.json);;نص (*.txt)</translation>
    </message>
    <message>
        <source>Export the differences</source>
        <translation>تصدير الفروق</translation>
    </message>
</context>
<context>
    <name>Copier</name>
    <message>
        <source>With &amp;Reference</source>
        <translation>مع ال&amp;موضع</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>ا&amp;نسخ</translation>
    </message>
    <message>
        <source>Copy &amp;Original</source>
        <translation>انسخ الأ&amp;صل</translation>
    </message>
    <message>
        <source>Copy &amp;Detajwīdised</source>
        <translation>انسخ الم&amp;جرد</translation>
    </message>
    <message>
        <source>Copy &amp;Word</source>
        <translation>انسخ ال&amp;كلمة</translation>
    </message>
    <message>
        <source>Copied as the file has it</source>
        <translation>نُسخ كما هو في الملف</translation>
    </message>
    <message>
        <source>Copied as {}</source>
        <translation>نُسخ بترميز {}</translation>
    </message>
</context>
<context>
    <name>CoverageList</name>
    <message>
        <source>The library</source>
        <translation>المكتبة</translation>
    </message>
    <message>
        <source>Manuscript</source>
        <translation>المخطوط</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>الخط</translation>
    </message>
    <message>
        <source>Provenance</source>
        <translation>المصدر</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>الكلمات</translation>
    </message>
</context>
<context>
    <name>Density</name>
    <message>
        <source>All together</source>
        <translation>الكل معًا</translation>
    </message>
    <message>
        <source>{}, as wide as its words</source>
        <translation>{}، والعرض بقدر الكلمات</translation>
    </message>
</context>
<context>
    <name>DifferenceList</name>
    <message>
        <source>Differences</source>
        <translation>الفروق</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>النوع</translation>
    </message>
</context>
<context>
    <name>DocumentBar</name>
    <message>
        <source>Texts ({});;All files (*)</source>
        <translation>النصوص ({});;كل الملفات (*)</translation>
    </message>
    <message>
        <source>Open a text</source>
        <translation>فتح نص</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>نص ملصق</translation>
    </message>
    <message>
        <source>{} has unsaved changes. Save them?</source>
        <translation>في {} تغييرات لم تُحفظ. أتحفظها؟</translation>
    </message>
    <message>
        <source>Save the text</source>
        <translation>حفظ النص</translation>
    </message>
    <message>
        <source>Saved to {}.</source>
        <translation>حُفظ في {}.</translation>
    </message>
    <message>
        <source>Tanzil&apos;s encoding cannot hold open tanwīn, so those marks would not be saved. Save in an encoding that can?</source>
        <translation>ترميز «تنزيل» لا يسع التنوين المتتابع، فلن تُحفظ علاماته. أتحفظ بترميز يسعه؟</translation>
    </message>
    <message>
        <source>Save as unicode</source>
        <translation>احفظ بترميز unicode</translation>
    </message>
    <message>
        <source>Save as tanzil-hints</source>
        <translation>احفظ بترميز tanzil-hints</translation>
    </message>
    <message>
        <source>Save without them</source>
        <translation>احفظ بدونها</translation>
    </message>
    <message>
        <source>All vowelled Arabic</source>
        <translation>كل العربية المشكولة</translation>
    </message>
    <message>
        <source>Process it, and not only the verses (--everything)</source>
        <translation>عالجها كلها لا الآيات وحدها (‎--everything)</translation>
    </message>
    <message>
        <source>The print&apos;s colours</source>
        <translation>ألوان المطبوع</translation>
    </message>
    <message>
        <source>Show the file&apos;s own characters, with the rules of the printed words</source>
        <translation>اعرض محارف الملف نفسها، مع أحكام الكلمات المطبوعة</translation>
    </message>
    <message>
        <source>Read as (--from)</source>
        <translation>ترميز القراءة (‎--from)</translation>
    </message>
    <message>
        <source>The column or key with the text (--field)</source>
        <translation>العمود أو المفتاح الذي فيه النص (‎--field)</translation>
    </message>
    <message>
        <source>Save as (--to)</source>
        <translation>ترميز الحفظ (‎--to)</translation>
    </message>
    <message>
        <source>as it came</source>
        <translation>كما جاء</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>اعرض</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>النزع</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>الإعادة</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>الفحص</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>التغييرات</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>احفظ…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>أغلق</translation>
    </message>
    <message>
        <source>From</source>
        <translation>من</translation>
    </message>
    <message>
        <source>To</source>
        <translation>إلى</translation>
    </message>
    <message>
        <source>&amp;Open Text…</source>
        <translation>ا&amp;فتح نصًا…</translation>
    </message>
    <message>
        <source>&amp;Save Text As…</source>
        <translation>ا&amp;حفظ النص باسم…</translation>
    </message>
    <message>
        <source>&amp;Close Text</source>
        <translation>أ&amp;غلق النص</translation>
    </message>
    <message>
        <source>&amp;Paste a Text</source>
        <translation>أل&amp;صق نصًا</translation>
    </message>
    <message>
        <source>Chec&amp;k the Open Text</source>
        <translation>افحص ال&amp;نص المفتوح</translation>
    </message>
    <message>
        <source>Check a &amp;Folder…</source>
        <translation>افحص م&amp;جلدًا…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;تراجع</translation>
    </message>
    <message>
        <source>R&amp;edo</source>
        <translation>أ&amp;عد</translation>
    </message>
    <message>
        <source>Check a folder</source>
        <translation>فحص مجلد</translation>
    </message>
    <message>
        <source>This is off, because the text is refused.</source>
        <translation>هذا معطّل، لأن النص مرفوض.</translation>
    </message>
    <message>
        <source>These are the file&apos;s own characters, with the colours of the print.</source>
        <translation>هذه محارف الملف نفسها، بألوان المطبوع.</translation>
    </message>
    <message>
        <source>Remove, Restore, the layers and exports are off, because the rules would damage this spelling.</source>
        <translation>النزع والإعادة والطبقات والتصدير معطّلة، لأن الأحكام ستفسد هذا الضبط.</translation>
    </message>
    <message>
        <source>Untick the print&apos;s colours for the layers and exports.</source>
        <translation>ألغِ «ألوان المطبوع» لاستعمال الطبقات والتصدير.</translation>
    </message>
    <message>
        <source>Characters that only the file&apos;s own font can draw, shown as {}: {:,}.</source>
        <translation>محارف لا يرسمها إلا خط الملف الخاص، وتظهر بالرمز {}: {:,}.</translation>
    </message>
    <message>
        <source>Verses that were not found in the print, and are not shown: {:,}.</source>
        <translation>آيات لم يُعثر عليها في المطبوع، فلا تُعرض: {:,}.</translation>
    </message>
    <message>
        <source>; </source>
        <translation>؛ </translation>
    </message>
    <message>
        <source>Note: {}.</source>
        <translation>ملاحظة: {}.</translation>
    </message>
    <message>
        <source>Open all vowelled Arabic</source>
        <translation>افتح كل العربية المشكولة</translation>
    </message>
    <message>
        <source>{} has no Arabic text.</source>
        <translation>ليس في {} نص عربي.</translation>
    </message>
    <message>
        <source>Layer restored.</source>
        <translation>أُعيدت الطبقة.</translation>
    </message>
    <message>
        <source>Layer removed.</source>
        <translation>نُزعت الطبقة.</translation>
    </message>
    <message>
        <source>The rules found nothing to change.</source>
        <translation>لم تجد الأحكام ما تغيّره.</translation>
    </message>
    <message>
        <source>The file changes only when you save.</source>
        <translation>لا يتغير الملف إلا عند الحفظ.</translation>
    </message>
    <message>
        <source>{} · verses: {:,}</source>
        <translation>‏{}‏ · الآيات: {:,}</translation>
    </message>
    <message>
        <source> · unsaved changes</source>
        <translation> · تغييرات لم تُحفظ</translation>
    </message>
</context>
<context>
    <name>Draft</name>
    <message>
        <source>it is unfinished</source>
        <translation>لم يكتمل بعد</translation>
    </message>
    <message>
        <source>{} is the id of a built-in rule</source>
        <translation>‏{} معرِّف حكم من أحكام البرنامج</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>Madd 6</source>
        <translation>مد 6</translation>
    </message>
    <message>
        <source>Madd 4, 5</source>
        <translation>مد 4 أو 5</translation>
    </message>
    <message>
        <source>Madd 2, 4, 6</source>
        <translation>مد 2 أو 4 أو 6</translation>
    </message>
    <message>
        <source>Madd 2</source>
        <translation>مد 2</translation>
    </message>
    <message>
        <source>Ġunnah</source>
        <translation>غنة</translation>
    </message>
    <message>
        <source>Qalqalah</source>
        <translation>قلقلة</translation>
    </message>
    <message>
        <source>Special sign</source>
        <translation>علامة خاصة</translation>
    </message>
    <message>
        <source>Heavy</source>
        <translation>تفخيم</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>لا يُنطق</translation>
    </message>
    <message>
        <source>Idġām + ġunnah</source>
        <translation>إدغام بغنة</translation>
    </message>
    <message>
        <source>Iḫfāʾ</source>
        <translation>إخفاء</translation>
    </message>
    <message>
        <source>Iqlāb</source>
        <translation>إقلاب</translation>
    </message>
    <message>
        <source>Doubled</source>
        <translation>مدغم فيه</translation>
    </message>
    <message>
        <source>Cut edge</source>
        <translation>طرف مقطوع</translation>
    </message>
    <message>
        <source>Nūn and tanwīn</source>
        <translation>النون والتنوين</translation>
    </message>
    <message>
        <source>Mīm</source>
        <translation>الميم</translation>
    </message>
    <message>
        <source>Sun lām</source>
        <translation>اللام الشمسية</translation>
    </message>
    <message>
        <source>Other idġām</source>
        <translation>سائر الإدغام</translation>
    </message>
    <message>
        <source>Madd</source>
        <translation>المد</translation>
    </message>
    <message>
        <source>Ṣilah</source>
        <translation>الصلة</translation>
    </message>
    <message>
        <source>Small wāw</source>
        <translation>الواو الصغيرة</translation>
    </message>
    <message>
        <source>Small yāʾ</source>
        <translation>الياء الصغيرة</translation>
    </message>
    <message>
        <source>Silent letter</source>
        <translation>حرف لا يُنطق</translation>
    </message>
    <message>
        <source>Pausal alif</source>
        <translation>ألف الوقف</translation>
    </message>
    <message>
        <source>Small sīn</source>
        <translation>السين الصغيرة</translation>
    </message>
    <message>
        <source>Single signs</source>
        <translation>علامات مفردة</translation>
    </message>
    <message>
        <source>Recitation</source>
        <translation>التلاوة</translation>
    </message>
    <message>
        <source>A vowelless nūn or a tanwīn is said clearly, with no added hum, before the six throat letters: hamza, hāʾ, ʿayn, ḥāʾ, ġayn and ḫāʾ.</source>
        <translation>تُظهَر النون الساكنة والتنوين من غير زيادة في الغنة قبل حروف الحلق الستة: الهمزة والهاء والعين والحاء والغين والخاء.</translation>
    </message>
    <message>
        <source>A vowelless nūn or a tanwīn merges into a yāʾ, nūn, mīm or wāw that opens the next word, and the hum is held for two counts. The merging is full into nūn and mīm, and partial into wāw and yāʾ.</source>
        <translation>تُدغم النون الساكنة والتنوين في الياء والنون والميم والواو من أول الكلمة التالية، بغنة مقدارها حركتان. والإدغام كامل في النون والميم، ناقص في الواو والياء.</translation>
    </message>
    <message>
        <source>A vowelless nūn or a tanwīn vanishes into a lām or rāʾ that opens the next word. That letter is doubled, and there is no hum.</source>
        <translation>تُدغم النون الساكنة والتنوين في اللام والراء من أول الكلمة التالية، فيُشدَّد الحرف من غير غنة.</translation>
    </message>
    <message>
        <source>Before bāʾ, a vowelless nūn or a tanwīn turns into a mīm, which is hummed for two counts with the lips lightly closed.</source>
        <translation>تُقلب النون الساكنة والتنوين قبل الباء ميمًا بغنة مقدارها حركتان، مع إطباق خفيف للشفتين.</translation>
    </message>
    <message>
        <source>A vowelless nūn or a tanwīn is hidden in a hum of two counts before fifteen letters: tāʾ, ṯāʾ, ǧīm, dāl, ḏāl, zāy, sīn, šīn, ṣād, ḍād, ṭāʾ, ẓāʾ, fāʾ, qāf and kāf.</source>
        <translation>تُخفى النون الساكنة والتنوين بغنة مقدارها حركتان قبل خمسة عشر حرفًا: التاء والثاء والجيم والدال والذال والزاي والسين والشين والصاد والضاد والطاء والظاء والفاء والقاف والكاف.</translation>
    </message>
    <message>
        <source>A vowelless mīm is said clearly before every letter but bāʾ and mīm.</source>
        <translation>تُظهَر الميم الساكنة قبل كل الحروف إلا الباء والميم.</translation>
    </message>
    <message>
        <source>A vowelless mīm merges into a following mīm, and the doubled mīm is hummed for two counts.</source>
        <translation>تُدغم الميم الساكنة في ميم بعدها، وتُغَنّ الميم المشددة حركتين.</translation>
    </message>
    <message>
        <source>A vowelless mīm before bāʾ is hummed for two counts, with the lips lightly closed.</source>
        <translation>تُخفى الميم الساكنة قبل الباء بغنة مقدارها حركتان، مع إطباق خفيف للشفتين.</translation>
    </message>
    <message>
        <source>A doubled nūn or mīm is hummed through the nose for two counts, at a stop as well.</source>
        <translation>تُغَنّ النون والميم المشددتان من الخيشوم حركتين، وصلًا ووقفًا.</translation>
    </message>
    <message>
        <source>The lām of the article is not said before the fourteen sun letters, which are doubled in its place: tāʾ, ṯāʾ, dāl, ḏāl, rāʾ, zāy, sīn, šīn, ṣād, ḍād, ṭāʾ, ẓāʾ, lām and nūn.</source>
        <translation>لا تُنطق لام التعريف قبل الحروف الشمسية الأربعة عشر، ويُشدَّد الحرف بعدها: التاء والثاء والدال والذال والراء والزاي والسين والشين والصاد والضاد والطاء والظاء واللام والنون.</translation>
    </message>
    <message>
        <source>The lām of the article is said before the fourteen moon letters: hamza, bāʾ, ǧīm, ḥāʾ, ḫāʾ, ʿayn, ġayn, fāʾ, qāf, kāf, mīm, hāʾ, wāw and yāʾ.</source>
        <translation>تُظهَر لام التعريف قبل الحروف القمرية الأربعة عشر: الهمزة والباء والجيم والحاء والخاء والعين والغين والفاء والقاف والكاف والميم والهاء والواو والياء.</translation>
    </message>
    <message>
        <source>A vowelless consonant merges into the same consonant after it, and the two are said as one doubled letter.</source>
        <translation>يُدغم الحرف الساكن في مثله بعده، فيُنطقان حرفًا واحدًا مشددًا.</translation>
    </message>
    <message>
        <source>In a few pairs of letters that are formed at the same place, the vowelless first merges into the second. Ṭāʾ before tāʾ merges only in part, and keeps its heaviness.</source>
        <translation>في أزواج قليلة من الحروف المتحدة المخرج يُدغم الأول الساكن في الثاني. وإدغام الطاء في التاء ناقص، يبقى فيه تفخيمها.</translation>
    </message>
    <message>
        <source>Of two letters that are formed close together, the vowelless first merges into the second: lām into rāʾ, and qāf into kāf.</source>
        <translation>إذا تقارب الحرفان في المخرج أُدغم الأول الساكن في الثاني: اللام في الراء، والقاف في الكاف.</translation>
    </message>
    <message>
        <source>Qāf, ṭāʾ, bāʾ, ǧīm and dāl are released with a slight echo when they have no vowel. The echo is stronger at a stop.</source>
        <translation>تُقلقل القاف والطاء والباء والجيم والدال إذا سكنت، فيُسمع لها نبرة خفيفة. والقلقلة في الوقف أقوى.</translation>
    </message>
    <message>
        <source>A long vowel before a hamza in the same word must be held for four or five counts.</source>
        <translation>حرف المد قبل همزة في كلمته يجب مده أربع حركات أو خمسًا.</translation>
    </message>
    <message>
        <source>A long vowel that ends a word is held for four or five counts when the next word opens with a hamza. At a stop it has its natural two.</source>
        <translation>حرف المد في آخر الكلمة يُمد أربع حركات أو خمسًا إذا بدأت الكلمة التالية بهمزة. وفي الوقف يُمد حركتين مدًا طبيعيًا.</translation>
    </message>
    <message>
        <source>A long vowel is held for six counts before a consonant that is always vowelless or doubled, in a word (kalimī) or in the name of an opening letter (ḥarfī). It is muṯaqqal before a doubled or merged consonant, and else muḫaffaf.</source>
        <translation>يُمد حرف المد ست حركات قبل سكون لازم أو تشديد، في كلمة (كلمي) أو في اسم حرف من فواتح السور (حرفي). وهو مثقل قبل المشدد أو المدغم، ومخفف فيما سواه.</translation>
    </message>
    <message>
        <source>Between two vowels, the hāʾ of the pronoun takes a long ū or ī of two counts. At a stop that vowel is dropped.</source>
        <translation>إذا وقعت هاء الضمير بين متحركين وُصلت بواو أو ياء مقدارها حركتان. وتُحذف الصلة في الوقف.</translation>
    </message>
    <message>
        <source>The long vowel of a ṣilah is held for four or five counts when the next word opens with a hamza. At a stop it is dropped.</source>
        <translation>تُمد الصلة أربع حركات أو خمسًا إذا بدأت الكلمة التالية بهمزة. وتُحذف في الوقف.</translation>
    </message>
    <message>
        <source>A small wāw stands for one that the skeleton leaves out. It is read like any other.</source>
        <translation>الواو الصغيرة تدل على واو محذوفة من الرسم، وتُقرأ كغيرها.</translation>
    </message>
    <message>
        <source>A small yāʾ stands for one that the skeleton leaves out. It is read like any other.</source>
        <translation>الياء الصغيرة تدل على ياء محذوفة من الرسم، وتُقرأ كغيرها.</translation>
    </message>
    <message>
        <source>A small nūn stands for one that the skeleton leaves out. It is read like any other.</source>
        <translation>النون الصغيرة تدل على نون محذوفة من الرسم، وتُقرأ كغيرها.</translation>
    </message>
    <message>
        <source>A letter under a rounded zero, and a wāw that only carries a small alif, are written but not read.</source>
        <translation>الحرف الذي فوقه صفر مستدير، والواو التي تحمل ألفًا صغيرة، يُكتبان ولا يُنطقان.</translation>
    </message>
    <message>
        <source>An alif under an upright zero is read only at a stop, and dropped when reading on.</source>
        <translation>الألف التي فوقها صفر مستطيل تثبت وقفًا وتسقط وصلًا.</translation>
    </message>
    <message>
        <source>The voice breaks off for about two counts, without a breath, and then reads on.</source>
        <translation>يُقطع الصوت نحو حركتين من غير تنفس، ثم تُستأنف القراءة.</translation>
    </message>
    <message>
        <source>A small sīn above a ṣād says to read it as sīn. Below the ṣād it says that both are allowed, and that ṣād is preferred.</source>
        <translation>السين الصغيرة فوق الصاد تدل على قراءتها سينًا. وتحتها تدل على جواز الوجهين، والصاد أشهر.</translation>
    </message>
    <message>
        <source>A long ā is tilted towards ē, and the fatḥah before it towards kasrah.</source>
        <translation>يُنحى بالألف نحو الياء، وبالفتحة قبلها نحو الكسرة.</translation>
    </message>
    <message>
        <source>The lips are rounded, without a sound, to show a ḍammah that is not said.</source>
        <translation>تُضم الشفتان من غير صوت، إشارةً إلى ضمة لا تُنطق.</translation>
    </message>
    <message>
        <source>A hamza is softened to a sound between hamza and the long vowel that goes with its own.</source>
        <translation>تُسهَّل الهمزة بينها وبين حرف المد المجانس لحركتها.</translation>
    </message>
    <message>
        <source>A vowelless lām that is not the article is said clearly. Only at the end of a verb or particle does it merge, into a lām or rāʾ.</source>
        <translation>تُظهَر اللام الساكنة التي ليست للتعريف. ولا تُدغم إلا في آخر الفعل أو الحرف، في لام أو راء.</translation>
    </message>
    <message>
        <source>A long ā, ī or ū lasts two counts when nothing lengthens it. Badal and ṣilah ṣuġrā are kinds of it, and are named beside it.</source>
        <translation>يُمد حرف المد حركتين إذا لم يكن سبب لزيادته. ومنه البدل والصلة الصغرى، ويُذكران بجانبه.</translation>
    </message>
    <message>
        <source>A long vowel straight after a hamza lasts two counts. Any other cause of madd is stronger, and takes its place.</source>
        <translation>حرف المد بعد الهمزة يُمد حركتين. وكل سبب آخر للمد أقوى منه، فيُقدَّم عليه.</translation>
    </message>
    <message>
        <source>A long vowel before a letter that loses its vowel at a stop lasts two, four or six counts. A reciter keeps to one length throughout.</source>
        <translation>حرف المد قبل حرف سكن للوقف يُمد حركتين أو أربعًا أو ستًا. ويلتزم القارئ مقدارًا واحدًا في قراءته.</translation>
    </message>
    <message>
        <source>A vowelless wāw or yāʾ after a fatḥah lasts two, four or six counts when one stops on the letter after it.</source>
        <translation>الواو والياء الساكنتان بعد فتح تُمدان حركتين أو أربعًا أو ستًا عند الوقف على الحرف بعدهما.</translation>
    </message>
    <message>
        <source>The wāw of aw and the yāʾ of ay glide out without effort. They have no madd, except when one stops on the letter after them.</source>
        <translation>الواو والياء الساكنتان بعد فتح تخرجان في لين من غير كلفة. ولا مد فيهما إلا عند الوقف على الحرف بعدهما.</translation>
    </message>
    <message>
        <source>At a stop, a tanwīn in a is read as a long ā of two counts, except on a tāʾ marbūṭah.</source>
        <translation>يُبدل تنوين الفتح في الوقف ألفًا تُمد حركتين، إلا في التاء المربوطة.</translation>
    </message>
    <message>
        <source>Two vowelless sounds may not meet. So a long vowel at the end of a word is read short before hamzat al-waṣl.</source>
        <translation>لا يلتقي ساكنان، فيُحذف حرف المد من آخر الكلمة لفظًا قبل همزة الوصل.</translation>
    </message>
    <message>
        <source>One never stops on a short vowel. A last vowel, or a tanwīn in u or i, gives way to a sukūn.</source>
        <translation>لا يوقف على حركة. فالحركة الأخيرة، وتنوين الضم والكسر، يحل محلها السكون.</translation>
    </message>
    <message>
        <source>A tāʾ marbūṭah is a t when joining, and a vowelless hāʾ at a stop.</source>
        <translation>التاء المربوطة تاء في الوصل، وهاء ساكنة في الوقف.</translation>
    </message>
    <message>
        <source>Some feminine nouns are written with an open tāʾ in some places. Ḥafṣ stops on them with a t.</source>
        <translation>رُسمت بعض الأسماء المؤنثة بالتاء المبسوطة في مواضع، ويقف عليها حفص بالتاء.</translation>
    </message>
    <message>
        <source>At a stop the hāʾ of the pronoun is vowelless, and its small wāw or yāʾ is not read.</source>
        <translation>تسكن هاء الضمير في الوقف، ولا تُقرأ واوها أو ياؤها الصغيرة.</translation>
    </message>
    <message>
        <source>No rule reaches across a stop. A last letter is not merged, hidden or changed, however it is written.</source>
        <translation>لا يتعدى حكمٌ موضع الوقف. فالحرف الأخير لا يُدغم ولا يُخفى ولا يُقلب، كيفما ضُبط.</translation>
    </message>
    <message>
        <source>At a stop on u or i, one may say about a third of the vowel, softly. There is no rawm on a, on a tāʾ marbūṭah, or on a helping vowel.</source>
        <translation>يجوز في الوقف على المضموم والمكسور الإتيان بنحو ثلث الحركة بصوت خفي. ولا روم في الفتح، ولا في التاء المربوطة، ولا في الحركة العارضة.</translation>
    </message>
    <message>
        <source>At a stop on u, one may round the lips just after the sukūn. It is seen and not heard.</source>
        <translation>يجوز في الوقف على المضموم ضم الشفتين بُعيد الإسكان. وهو يُرى ولا يُسمع.</translation>
    </message>
    <message>
        <source>Seven words end in a vowelless hāʾ that serves a stop. Ḥafṣ reads it whether he stops or not.</source>
        <translation>سبع كلمات آخرها هاء ساكنة جيء بها للوقف. ويثبتها حفص وصلًا ووقفًا.</translation>
    </message>
    <message>
        <source>Hamzat al-waṣl is there only so that a word can be begun. After any other sound it is not read.</source>
        <translation>همزة الوصل يُتوصل بها إلى الابتداء، وتسقط في درج الكلام.</translation>
    </message>
    <message>
        <source>Hamzat al-waṣl is begun with a in the article, with u in a verb whose third letter has a ḍammah of its own, and with i everywhere else.</source>
        <translation>يُبتدأ بهمزة الوصل مفتوحةً في «أل»، ومضمومةً في الفعل المضموم ثالثه ضمًا أصليًا، ومكسورةً فيما سوى ذلك.</translation>
    </message>
    <message>
        <source>A šaddah on the first letter of a word comes from an idġām. It is not read when one starts there.</source>
        <translation>الشدة على أول الكلمة أثر إدغام، فلا تُنطق عند الابتداء بها.</translation>
    </message>
    <message>
        <source>A vowelless consonant takes a vowel where it would meet another, or would open the reading.</source>
        <translation>يُحرَّك الساكن إذا لقي ساكنًا آخر، أو وقع في ابتداء القراءة.</translation>
    </message>
    <message>
        <source>Seven letters are always heavy: ḫāʾ, ṣād, ḍād, ġayn, ṭāʾ, qāf and ẓāʾ. They are heaviest before a long ā, and least so with a kasrah.</source>
        <translation>سبعة أحرف مفخمة دائمًا: الخاء والصاد والضاد والغين والطاء والقاف والظاء. وأعلى تفخيمها قبل الألف، وأدناه مع الكسر.</translation>
    </message>
    <message>
        <source>Rāʾ is heavy with a or u, and when it is vowelless after them. It is heavy after hamzat al-waṣl too, and between a kasrah and a raised letter.</source>
        <translation>تُفخم الراء مفتوحةً ومضمومةً، وساكنةً بعد فتح أو ضم. وتُفخم أيضًا بعد همزة الوصل، وبين كسرة وحرف استعلاء.</translation>
    </message>
    <message>
        <source>Rāʾ is light with i, and when it is vowelless after a kasrah of its own word. At a stop it is light after a vowelless yāʾ too.</source>
        <translation>تُرقق الراء مكسورةً، وساكنةً بعد كسرة في كلمتها. وتُرقق في الوقف بعد ياء ساكنة أيضًا.</translation>
    </message>
    <message>
        <source>The lām of Allāh and Allāhumma is heavy after a or u. Every other lām is light.</source>
        <translation>تُفخم اللام في لفظ الجلالة و«اللهم» بعد فتح أو ضم. وكل لام سواها مرققة.</translation>
    </message>
    <message>
        <source>The lām of Allāh and Allāhumma is light after i.</source>
        <translation>تُرقق اللام في لفظ الجلالة و«اللهم» بعد الكسر.</translation>
    </message>
    <message>
        <source>The hum of an iḫfāʾ is heavy before ṣād, ḍād, ṭāʾ, ẓāʾ and qāf, and light before the other ten.</source>
        <translation>تُفخم غنة الإخفاء قبل الصاد والضاد والطاء والظاء والقاف، وتُرقق قبل العشرة الباقية.</translation>
    </message>
    <message>
        <source>In a few words the Šāṭibiyyah allows Ḥafṣ two ways. The other rules shown follow the first.</source>
        <translation>لحفص من طريق الشاطبية وجهان في كلمات قليلة. وسائر الأحكام المعروضة على الوجه الأول.</translation>
    </message>
    <message>
        <source>A few words are not read as their look, or a like word, would suggest.</source>
        <translation>كلمات قليلة لا تُقرأ كما يوهم رسمها أو نظيرها.</translation>
    </message>
    <message>
        <source>A small mīm after a word asks for a stop.</source>
        <translation>الميم الصغيرة بعد الكلمة علامة لزوم الوقف.</translation>
    </message>
    <message>
        <source>A small qāf and lām after a word allow both ways, and prefer the stop.</source>
        <translation>«قلى» بعد الكلمة علامة جواز الأمرين، والوقف أولى.</translation>
    </message>
    <message>
        <source>A small ǧīm after a word leaves the choice to the reciter.</source>
        <translation>الجيم الصغيرة بعد الكلمة تترك الخيار للقارئ.</translation>
    </message>
    <message>
        <source>A small ṣād and lām after a word allow both ways, and prefer reading on.</source>
        <translation>«صلى» بعد الكلمة علامة جواز الأمرين، والوصل أولى.</translation>
    </message>
    <message>
        <source>The words between two signs of three dots belong either to what comes before or to what follows.</source>
        <translation>ما بين علامتي النقط الثلاث يتصل إما بما قبله وإما بما بعده.</translation>
    </message>
    <message>
        <source>A small lām alif after a word says that the sense runs on.</source>
        <translation>«لا» الصغيرة بعد الكلمة تدل على أن المعنى لم يتم.</translation>
    </message>
    <message>
        <source>Fifteen āyāt call for a prostration, and a sign marks the end of each.</source>
        <translation>في خمس عشرة آية سجدة، وفي آخر كل منها علامة.</translation>
    </message>
    <message>
        <source>The text is divided into sixty parts, and a star marks each quarter of one that does not open a sūrah.</source>
        <translation>القرآن ستون حزبًا، والنجمة علامة كل ربع لا يقع في أول سورة.</translation>
    </message>
    <message>
        <source>Vowelless nūn before mīm or nūn</source>
        <translation>النون الساكنة قبل الميم أو النون</translation>
    </message>
    <message>
        <source>The nūn merges fully into a following mīm or nūn, with a nasal hum. It loses its sukūn, and the next letter takes a šaddah.</source>
        <translation>تُدغم النون إدغامًا كاملًا بغنة في الميم أو النون بعدها، فتُعرّى من السكون ويُشدَّد الحرف التالي.</translation>
    </message>
    <message>
        <source>Tanwīn in a before mīm or nūn</source>
        <translation>تنوين الفتح قبل الميم أو النون</translation>
    </message>
    <message>
        <source>The n of the tanwīn merges fully into a following mīm or nūn, with a nasal hum. The tanwīn is written open, and the next letter takes a šaddah.</source>
        <translation>تُدغم نون التنوين إدغامًا كاملًا بغنة في الميم أو النون بعدها، فيُكتب التنوين متتابعًا ويُشدَّد الحرف التالي.</translation>
    </message>
    <message>
        <source>Tanwīn in u before mīm or nūn</source>
        <translation>تنوين الضم قبل الميم أو النون</translation>
    </message>
    <message>
        <source>Tanwīn in i before mīm or nūn</source>
        <translation>تنوين الكسر قبل الميم أو النون</translation>
    </message>
    <message>
        <source>Vowelless nūn before wāw or yāʾ</source>
        <translation>النون الساكنة قبل الواو أو الياء</translation>
    </message>
    <message>
        <source>A partial idġām: the nūn merges into the wāw or yāʾ of the next word, but its nasal hum remains. So the nūn is rightly bare, and the next letter rightly has no šaddah.</source>
        <translation>إدغام ناقص: تُدغم النون في الواو أو الياء من الكلمة التالية وتبقى غنتها. ولذلك تُعرّى النون من السكون، ولا يُشدَّد الحرف التالي.</translation>
    </message>
    <message>
        <source>The nūn and the next letter are inside one word, where the nūn stays clear (iẓhār muṭlaq).</source>
        <translation>النون والحرف بعدها في كلمة واحدة، فتُظهَر النون (إظهار مطلق).</translation>
    </message>
    <message>
        <source>Tanwīn in a before wāw or yāʾ</source>
        <translation>تنوين الفتح قبل الواو أو الياء</translation>
    </message>
    <message>
        <source>A partial idġām: the n of the tanwīn merges into a following wāw or yāʾ, but its nasal hum remains. So the tanwīn is written open, and the next letter has no šaddah.</source>
        <translation>إدغام ناقص: تُدغم نون التنوين في الواو أو الياء بعدها وتبقى غنتها. ولذلك يُكتب التنوين متتابعًا، ولا يُشدَّد الحرف التالي.</translation>
    </message>
    <message>
        <source>Tanwīn in u before wāw or yāʾ</source>
        <translation>تنوين الضم قبل الواو أو الياء</translation>
    </message>
    <message>
        <source>Tanwīn in i before wāw or yāʾ</source>
        <translation>تنوين الكسر قبل الواو أو الياء</translation>
    </message>
    <message>
        <source>Vowelless nūn before lām or rāʾ</source>
        <translation>النون الساكنة قبل اللام أو الراء</translation>
    </message>
    <message>
        <source>The nūn merges fully into a following lām or rāʾ, with no nasal hum. It loses its sukūn, and the next letter takes a šaddah.</source>
        <translation>تُدغم النون إدغامًا كاملًا بغير غنة في اللام أو الراء بعدها، فتُعرّى من السكون ويُشدَّد الحرف التالي.</translation>
    </message>
    <message>
        <source>A sakt, a short stop without breath, keeps the two letters apart, so there is no idġām.</source>
        <translation>السكت، وهو وقفة يسيرة بلا تنفس، يفصل بين الحرفين، فلا إدغام.</translation>
    </message>
    <message>
        <source>Tanwīn in a before lām or rāʾ</source>
        <translation>تنوين الفتح قبل اللام أو الراء</translation>
    </message>
    <message>
        <source>The n of the tanwīn merges fully into a following lām or rāʾ, with no nasal hum. The tanwīn is written open, and the next letter takes a šaddah.</source>
        <translation>تُدغم نون التنوين إدغامًا كاملًا بغير غنة في اللام أو الراء بعدها، فيُكتب التنوين متتابعًا ويُشدَّد الحرف التالي.</translation>
    </message>
    <message>
        <source>Tanwīn in u before lām or rāʾ</source>
        <translation>تنوين الضم قبل اللام أو الراء</translation>
    </message>
    <message>
        <source>Tanwīn in i before lām or rāʾ</source>
        <translation>تنوين الكسر قبل اللام أو الراء</translation>
    </message>
    <message>
        <source>Vowelless nūn before bāʾ</source>
        <translation>النون الساكنة قبل الباء</translation>
    </message>
    <message>
        <source>Before bāʾ the nūn is sounded as a hummed mīm. A small mīm stands in place of its sukūn.</source>
        <translation>تُقلب النون قبل الباء ميمًا بغنة، وتوضع ميم صغيرة مكان سكونها.</translation>
    </message>
    <message>
        <source>Tanwīn in a before bāʾ</source>
        <translation>تنوين الفتح قبل الباء</translation>
    </message>
    <message>
        <source>Before bāʾ the n of the tanwīn is sounded as a hummed mīm. A small mīm stands in place of the second vowel sign.</source>
        <translation>تُقلب نون التنوين قبل الباء ميمًا بغنة، وتوضع ميم صغيرة مكان الحركة الثانية.</translation>
    </message>
    <message>
        <source>Tanwīn in u before bāʾ</source>
        <translation>تنوين الضم قبل الباء</translation>
    </message>
    <message>
        <source>Tanwīn in i before bāʾ</source>
        <translation>تنوين الكسر قبل الباء</translation>
    </message>
    <message>
        <source>Vowelless nūn before a letter of iḫfāʾ</source>
        <translation>النون الساكنة قبل حرف إخفاء</translation>
    </message>
    <message>
        <source>Before any of fifteen letters the nūn is hidden: only its nasal hum is heard. It is written without sukūn.</source>
        <translation>تُخفى النون قبل خمسة عشر حرفًا، فلا يُسمع إلا غنتها. وتُكتب بلا سكون.</translation>
    </message>
    <message>
        <source>Tanwīn in a before a letter of iḫfāʾ</source>
        <translation>تنوين الفتح قبل حرف إخفاء</translation>
    </message>
    <message>
        <source>Before any of fifteen letters the n of the tanwīn is hidden: only its nasal hum is heard. The tanwīn is written open.</source>
        <translation>تُخفى نون التنوين قبل خمسة عشر حرفًا، فلا يُسمع إلا غنتها. ويُكتب التنوين متتابعًا.</translation>
    </message>
    <message>
        <source>Tanwīn in u before a letter of iḫfāʾ</source>
        <translation>تنوين الضم قبل حرف إخفاء</translation>
    </message>
    <message>
        <source>Tanwīn in i before a letter of iḫfāʾ</source>
        <translation>تنوين الكسر قبل حرف إخفاء</translation>
    </message>
    <message>
        <source>Vowelless mīm before bāʾ</source>
        <translation>الميم الساكنة قبل الباء</translation>
    </message>
    <message>
        <source>Before bāʾ the mīm is hidden, with a nasal hum at the lips. It is written without sukūn.</source>
        <translation>تُخفى الميم قبل الباء بغنة عند الشفتين، وتُكتب بلا سكون.</translation>
    </message>
    <message>
        <source>Vowelless mīm before mīm</source>
        <translation>الميم الساكنة قبل الميم</translation>
    </message>
    <message>
        <source>The two mīms merge, with a nasal hum. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم الميم في الميم بغنة، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>The article before a sun letter</source>
        <translation>«أل» قبل حرف شمسي</translation>
    </message>
    <message>
        <source>The lām of the article is not pronounced before a sun letter. It loses its sukūn, and the sun letter takes a šaddah.</source>
        <translation>لا تُنطق لام التعريف قبل الحرف الشمسي، فتُعرّى من السكون ويُشدَّد الحرف الشمسي.</translation>
    </message>
    <message>
        <source>This word is a verb: its lām belongs to the root and is no article, so it is pronounced.</source>
        <translation>هذه الكلمة فعل: لامها أصلية وليست للتعريف، فتُنطق.</translation>
    </message>
    <message>
        <source>Vowelless bāʾ before bāʾ</source>
        <translation>الباء الساكنة قبل الباء</translation>
    </message>
    <message>
        <source>A vowelless bāʾ merges into the bāʾ after it. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم الباء الساكنة في الباء بعدها، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>The šaddah on the bāʾ of the basmala comes from the last letter of the sūrah before: read without a stop, its vowelless bāʾ merges into this one.</source>
        <translation>الشدة على باء البسملة من آخر السورة قبلها: فإذا وُصلت أُدغمت باؤها الساكنة في هذه الباء.</translation>
    </message>
    <message>
        <source>Vowelless dāl before dāl</source>
        <translation>الدال الساكنة قبل الدال</translation>
    </message>
    <message>
        <source>A vowelless dāl merges into the dāl after it. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم الدال الساكنة في الدال بعدها، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>Vowelless kāf before kāf</source>
        <translation>الكاف الساكنة قبل الكاف</translation>
    </message>
    <message>
        <source>A vowelless kāf merges into the kāf after it. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم الكاف الساكنة في الكاف بعدها، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>Vowelless lām before lām</source>
        <translation>اللام الساكنة قبل اللام</translation>
    </message>
    <message>
        <source>A vowelless lām merges into the lām after it. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم اللام الساكنة في اللام بعدها، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>Vowelless yāʾ before yāʾ</source>
        <translation>الياء الساكنة قبل الياء</translation>
    </message>
    <message>
        <source>A vowelless yāʾ merges into the yāʾ after it. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم الياء الساكنة في الياء بعدها، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>The first yāʾ is a long ī, and a long vowel never merges. Give it its two counts, and then say the yāʾ.</source>
        <translation>الياء الأولى حرف مد، وحرف المد لا يُدغم. مُدَّها حركتين، ثم انطق الياء.</translation>
    </message>
    <message>
        <source>The second yāʾ is written but not read, so there is nothing to merge into.</source>
        <translation>الياء الثانية تُكتب ولا تُنطق، فليس ثَمَّ ما يُدغم فيه.</translation>
    </message>
    <message>
        <source>Vowelless hāʾ before hāʾ</source>
        <translation>الهاء الساكنة قبل الهاء</translation>
    </message>
    <message>
        <source>A vowelless hāʾ merges into the hāʾ after it. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم الهاء الساكنة في الهاء بعدها، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>Vowelless wāw before wāw</source>
        <translation>الواو الساكنة قبل الواو</translation>
    </message>
    <message>
        <source>A vowelless wāw merges into the wāw after it. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم الواو الساكنة في الواو بعدها، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>The first wāw is a long ū, and a long vowel never merges. Give it its two counts, and then say the wāw.</source>
        <translation>الواو الأولى حرف مد، وحرف المد لا يُدغم. مُدَّها حركتين، ثم انطق الواو.</translation>
    </message>
    <message>
        <source>Vowelless tāʾ before tāʾ</source>
        <translation>التاء الساكنة قبل التاء</translation>
    </message>
    <message>
        <source>A vowelless tāʾ merges into the tāʾ after it. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم التاء الساكنة في التاء بعدها، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>Vowelless rāʾ before rāʾ</source>
        <translation>الراء الساكنة قبل الراء</translation>
    </message>
    <message>
        <source>A vowelless rāʾ merges into the rāʾ after it. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم الراء الساكنة في الراء بعدها، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>Vowelless ḏāl before ḏāl</source>
        <translation>الذال الساكنة قبل الذال</translation>
    </message>
    <message>
        <source>A vowelless ḏāl merges into the ḏāl after it. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم الذال الساكنة في الذال بعدها، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>Vowelless fāʾ before fāʾ</source>
        <translation>الفاء الساكنة قبل الفاء</translation>
    </message>
    <message>
        <source>A vowelless fāʾ merges into the fāʾ after it. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم الفاء الساكنة في الفاء بعدها، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>Vowelless ʿayn before ʿayn</source>
        <translation>العين الساكنة قبل العين</translation>
    </message>
    <message>
        <source>A vowelless ʿayn merges into the ʿayn after it. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم العين الساكنة في العين بعدها، فتُعرّى الأولى من السكون وتُشدَّد الثانية.</translation>
    </message>
    <message>
        <source>Vowelless dāl before tāʾ</source>
        <translation>الدال الساكنة قبل التاء</translation>
    </message>
    <message>
        <source>A vowelless dāl merges into a following tāʾ, which is formed at the same place in the mouth. The dāl loses its sukūn, and the tāʾ takes a šaddah.</source>
        <translation>تُدغم الدال الساكنة في التاء بعدها لاتحاد مخرجهما، فتُعرّى الدال من السكون وتُشدَّد التاء.</translation>
    </message>
    <message>
        <source>Vowelless tāʾ before dāl</source>
        <translation>التاء الساكنة قبل الدال</translation>
    </message>
    <message>
        <source>A vowelless tāʾ merges into a following dāl, which is formed at the same place in the mouth. The tāʾ loses its sukūn, and the dāl takes a šaddah.</source>
        <translation>تُدغم التاء الساكنة في الدال بعدها لاتحاد مخرجهما، فتُعرّى التاء من السكون وتُشدَّد الدال.</translation>
    </message>
    <message>
        <source>Vowelless tāʾ before ṭāʾ</source>
        <translation>التاء الساكنة قبل الطاء</translation>
    </message>
    <message>
        <source>A vowelless tāʾ merges into a following ṭāʾ, which is formed at the same place in the mouth. The tāʾ loses its sukūn, and the ṭāʾ takes a šaddah.</source>
        <translation>تُدغم التاء الساكنة في الطاء بعدها لاتحاد مخرجهما، فتُعرّى التاء من السكون وتُشدَّد الطاء.</translation>
    </message>
    <message>
        <source>Vowelless ṯāʾ before ḏāl</source>
        <translation>الثاء الساكنة قبل الذال</translation>
    </message>
    <message>
        <source>A vowelless ṯāʾ merges into a following ḏāl, which is formed at the same place in the mouth. The ṯāʾ loses its sukūn, and the ḏāl takes a šaddah.</source>
        <translation>تُدغم الثاء الساكنة في الذال بعدها لاتحاد مخرجهما، فتُعرّى الثاء من السكون وتُشدَّد الذال.</translation>
    </message>
    <message>
        <source>Vowelless lām before rāʾ</source>
        <translation>اللام الساكنة قبل الراء</translation>
    </message>
    <message>
        <source>A vowelless lām merges into a following rāʾ, which is formed close to it in the mouth. The lām loses its sukūn, and the rāʾ takes a šaddah.</source>
        <translation>تُدغم اللام الساكنة في الراء بعدها لتقارب مخرجيهما، فتُعرّى اللام من السكون وتُشدَّد الراء.</translation>
    </message>
    <message>
        <source>Vowelless ḏāl before ẓāʾ</source>
        <translation>الذال الساكنة قبل الظاء</translation>
    </message>
    <message>
        <source>A vowelless ḏāl merges into a following ẓāʾ, which is formed at the same place in the mouth. The ḏāl loses its sukūn, and the ẓāʾ takes a šaddah.</source>
        <translation>تُدغم الذال الساكنة في الظاء بعدها لاتحاد مخرجهما، فتُعرّى الذال من السكون وتُشدَّد الظاء.</translation>
    </message>
    <message>
        <source>Vowelless qāf before kāf</source>
        <translation>القاف الساكنة قبل الكاف</translation>
    </message>
    <message>
        <source>A vowelless qāf merges into a following kāf, which is formed close to it in the mouth. The qāf loses its sukūn, and the kāf takes a šaddah.</source>
        <translation>تُدغم القاف الساكنة في الكاف بعدها لتقارب مخرجيهما، فتُعرّى القاف من السكون وتُشدَّد الكاف.</translation>
    </message>
    <message>
        <source>Vowelless bāʾ before mīm</source>
        <translation>الباء الساكنة قبل الميم</translation>
    </message>
    <message>
        <source>A vowelless bāʾ merges into a following mīm, which is formed at the same place in the mouth. The bāʾ loses its sukūn, and the mīm takes a šaddah.</source>
        <translation>تُدغم الباء الساكنة في الميم بعدها لاتحاد مخرجهما، فتُعرّى الباء من السكون وتُشدَّد الميم.</translation>
    </message>
    <message>
        <source>Vowelless ṭāʾ before tāʾ</source>
        <translation>الطاء الساكنة قبل التاء</translation>
    </message>
    <message>
        <source>The ṭāʾ merges into the tāʾ but keeps its emphasis. It loses its sukūn; as the idġām is partial, the tāʾ has no šaddah.</source>
        <translation>تُدغم الطاء في التاء ويبقى إطباقها، فتُعرّى من السكون. ولا تُشدَّد التاء لأن الإدغام ناقص.</translation>
    </message>
    <message>
        <source>Long vowel before hamza</source>
        <translation>حرف المد قبل الهمزة</translation>
    </message>
    <message>
        <source>A long vowel is held longer before a hamza, in its own word or the next, and takes the madd sign.</source>
        <translation>يُزاد في مد حرف المد قبل همزة في كلمته أو في التالية، وتوضع عليه علامة المد.</translation>
    </message>
    <message>
        <source>The long vowel of the ṣilah meets a hamza in the next word, so it is held longer and its small letter takes the madd sign.</source>
        <translation>لقيت الصلةُ همزةً في الكلمة التالية، فيُزاد في مدها وتوضع علامة المد على حرفها الصغير.</translation>
    </message>
    <message>
        <source>A long vowel ends this word and a hamza opens the next, so the vowel is held longer and takes the madd sign.</source>
        <translation>آخر هذه الكلمة حرف مد وأول التالية همزة، فيُزاد في مده وتوضع عليه علامة المد.</translation>
    </message>
    <message>
        <source>The yā of calling, or the hā of pointing, is a word of its own although it is written joined. So the madd before the hamza is munfaṣil.</source>
        <translation>«يا» النداء و«ها» التنبيه كلمة مستقلة وإن رُسمت موصولة. فالمد قبل الهمزة منفصل.</translation>
    </message>
    <message>
        <source>A hamza follows the long vowel inside one word, so the vowel must be held longer and takes the madd sign.</source>
        <translation>بعد حرف المد همزة في الكلمة نفسها، فتجب زيادة مده وتوضع عليه علامة المد.</translation>
    </message>
    <message>
        <source>This small alif is only the seat of the hamza. It is no long vowel, so there is no madd.</source>
        <translation>هذه الألف الصغيرة صورة للهمزة فحسب، وليست حرف مد، فلا مد.</translation>
    </message>
    <message>
        <source>Long ū before hamza, across a silent alif</source>
        <translation>واو المد قبل همزة، وبينهما ألف لا تُنطق</translation>
    </message>
    <message>
        <source>The alif after the wāw is not read, so the long ū meets the hamza of the next word and takes the madd sign.</source>
        <translation>الألف بعد الواو لا تُنطق، فتلقى الواوُ همزةَ الكلمة التالية وتوضع عليها علامة المد.</translation>
    </message>
    <message>
        <source>Madd in talwū</source>
        <translation>المد في «تلووا»</translation>
    </message>
    <message>
        <source>The long ū of talwū is a small wāw, and takes the madd sign before the hamza of the next word.</source>
        <translation>واو المد في «تلووا» واو صغيرة، وتوضع عليها علامة المد قبل همزة الكلمة التالية.</translation>
    </message>
    <message>
        <source>Madd in fa-ʾwū</source>
        <translation>المد في «فأووا»</translation>
    </message>
    <message>
        <source>The long ū of fa-ʾwū is a small wāw, and takes the madd sign before the hamza of the next word.</source>
        <translation>واو المد في «فأووا» واو صغيرة، وتوضع عليها علامة المد قبل همزة الكلمة التالية.</translation>
    </message>
    <message>
        <source>Madd in ǧīʾa</source>
        <translation>المد في «جيء»</translation>
    </message>
    <message>
        <source>The alif of ǧīʾa is not read, so its yāʾ is a long ī before hamza and takes the madd sign.</source>
        <translation>الألف في «جيء» لا تُنطق، فياؤها حرف مد قبل همزة، وتوضع عليها علامة المد.</translation>
    </message>
    <message>
        <source>Madd in ar-ribā</source>
        <translation>المد في «الربا»</translation>
    </message>
    <message>
        <source>The long ā of ar-ribā is a small alif on a wāw, and takes the madd sign before the hamza of the next word.</source>
        <translation>ألف «الربا» ألف صغيرة على واو، وتوضع عليها علامة المد قبل همزة الكلمة التالية.</translation>
    </message>
    <message>
        <source>Long vowel before šaddah</source>
        <translation>حرف المد قبل الشدة</translation>
    </message>
    <message>
        <source>A long vowel before a doubled consonant in the same word is held for six counts, and takes the madd sign.</source>
        <translation>حرف المد قبل حرف مشدد في كلمته يُمد ست حركات، وتوضع عليه علامة المد.</translation>
    </message>
    <message>
        <source>Long vowel before the vowelless lām of the article</source>
        <translation>حرف المد قبل لام التعريف الساكنة</translation>
    </message>
    <message>
        <source>After the asking hamza, the alif of the article becomes a long ā. A vowelless lām follows, so it is held for six counts and takes the madd sign.</source>
        <translation>تُبدل همزة «أل» بعد همزة الاستفهام ألفًا. وبعدها لام ساكنة، فتُمد ست حركات وتوضع عليها علامة المد.</translation>
    </message>
    <message>
        <source>After the asking hamza, the alif of the article becomes a long ā. The vowelless lām after it is not merged, so it is held for six counts before a single consonant.</source>
        <translation>تُبدل همزة «أل» بعد همزة الاستفهام ألفًا. واللام الساكنة بعدها غير مدغمة، فتُمد ست حركات مدًا مخففًا.</translation>
    </message>
    <message>
        <source>The opening letters alif lām mīm</source>
        <translation>الحروف المقطعة: ألف لام ميم</translation>
    </message>
    <message>
        <source>Opening letters are read by their names. The madd sign marks those whose name is held long before its last consonant.</source>
        <translation>تُقرأ الحروف المقطعة بأسمائها. وعلامة المد على ما يُمد اسمه قبل ساكنه الأخير.</translation>
    </message>
    <message>
        <source>The opening letters ṭā sīn mīm</source>
        <translation>الحروف المقطعة: طا سين ميم</translation>
    </message>
    <message>
        <source>The opening letters ṭā sīn</source>
        <translation>الحروف المقطعة: طا سين</translation>
    </message>
    <message>
        <source>The opening letters yā sīn</source>
        <translation>الحروف المقطعة: يا سين</translation>
    </message>
    <message>
        <source>The opening letters ḥā mīm</source>
        <translation>الحروف المقطعة: حا ميم</translation>
    </message>
    <message>
        <source>The opening letters kāf hā yā ʿayn ṣād</source>
        <translation>الحروف المقطعة: كاف ها يا عين صاد</translation>
    </message>
    <message>
        <source>The opening letters alif lām rā</source>
        <translation>الحروف المقطعة: ألف لام را</translation>
    </message>
    <message>
        <source>The opening letters alif lām mīm ṣād</source>
        <translation>الحروف المقطعة: ألف لام ميم صاد</translation>
    </message>
    <message>
        <source>The opening letters alif lām mīm rā</source>
        <translation>الحروف المقطعة: ألف لام ميم را</translation>
    </message>
    <message>
        <source>The opening letter ṣād</source>
        <translation>فاتحة السورة: صاد</translation>
    </message>
    <message>
        <source>The opening letters ʿayn sīn qāf</source>
        <translation>الحروف المقطعة: عين سين قاف</translation>
    </message>
    <message>
        <source>The opening letter qāf</source>
        <translation>فاتحة السورة: قاف</translation>
    </message>
    <message>
        <source>The opening letter nūn</source>
        <translation>فاتحة السورة: نون</translation>
    </message>
    <message>
        <source>Pronoun hāʾ with long ū</source>
        <translation>هاء الضمير الموصولة بواو</translation>
    </message>
    <message>
        <source>Between two vowels, the hāʾ of the pronoun is read with a long ū. A small wāw shows it.</source>
        <translation>هاء الضمير بين متحركين توصل بواو، وتدل عليها واو صغيرة.</translation>
    </message>
    <message>
        <source>Between two vowels this hāʾ is read with a long ū, shown by a small wāw. A hamza follows, so it is held longer and takes a madd sign too.</source>
        <translation>هذه الهاء بين متحركين فتوصل بواو تدل عليها واو صغيرة. وبعدها همزة، فيُزاد في مدها وتوضع عليها علامة المد.</translation>
    </message>
    <message>
        <source>This hāʾ belongs to the name Allāh. It is no pronoun, so it has no ṣilah.</source>
        <translation>هذه الهاء من لفظ الجلالة وليست ضميرًا، فلا صلة فيها.</translation>
    </message>
    <message>
        <source>This hāʾ belongs to the root of the word. It is no pronoun, so it has no ṣilah.</source>
        <translation>هذه الهاء من أصل الكلمة وليست ضميرًا، فلا صلة فيها.</translation>
    </message>
    <message>
        <source>A long vowel or a vowelless consonant comes before this hāʾ, and the ṣilah needs a short vowel there.</source>
        <translation>قبل هذه الهاء حرف مد أو ساكن، وشرط الصلة أن يتحرك ما قبلها.</translation>
    </message>
    <message>
        <source>The next word opens with hamzat al-waṣl, so a vowelless consonant follows and the ṣilah is dropped.</source>
        <translation>أول الكلمة التالية همزة وصل، فبعد الهاء ساكن وتسقط الصلة.</translation>
    </message>
    <message>
        <source>This word is the listed exception: Ḥafṣ reads yarḍahu with a short vowel.</source>
        <translation>هذه الكلمة مستثناة: يقرأ حفص «يرضه» بلا صلة.</translation>
    </message>
    <message>
        <source>Pronoun hāʾ with long ī</source>
        <translation>هاء الضمير الموصولة بياء</translation>
    </message>
    <message>
        <source>Between two vowels, the hāʾ of the pronoun (and of hāḏihī) is read with a long ī. A small yāʾ shows it.</source>
        <translation>هاء الضمير (وهاء «هذه») بين متحركين توصل بياء، وتدل عليها ياء صغيرة.</translation>
    </message>
    <message>
        <source>Between two vowels this hāʾ is read with a long ī, shown by a small yāʾ. A hamza follows, so it is held longer and takes a madd sign too.</source>
        <translation>هذه الهاء بين متحركين فتوصل بياء تدل عليها ياء صغيرة. وبعدها همزة، فيُزاد في مدها وتوضع عليها علامة المد.</translation>
    </message>
    <message>
        <source>Small wāw in Dāwūd</source>
        <translation>الواو الصغيرة في «داوود»</translation>
    </message>
    <message>
        <source>The skeleton of Dāwūd leaves out a wāw that is read. A small wāw supplies it.</source>
        <translation>حُذفت من رسم «داوود» واو تُقرأ، فأُلحقت واو صغيرة.</translation>
    </message>
    <message>
        <source>Small wāw in yalwūna and talwūna</source>
        <translation>الواو الصغيرة في «يلوون» و«تلوون»</translation>
    </message>
    <message>
        <source>The skeleton of yalwūna and talwūna leaves out a wāw that is read. A small wāw supplies it.</source>
        <translation>حُذفت من رسم «يلوون» و«تلوون» واو تُقرأ، فأُلحقت واو صغيرة.</translation>
    </message>
    <message>
        <source>Small wāw in wūriya</source>
        <translation>الواو الصغيرة في «ووري»</translation>
    </message>
    <message>
        <source>The skeleton of wūriya leaves out a wāw that is read. A small wāw supplies it.</source>
        <translation>حُذفت من رسم «ووري» واو تُقرأ، فأُلحقت واو صغيرة.</translation>
    </message>
    <message>
        <source>Small wāw in yastawūna and li-tastawū</source>
        <translation>الواو الصغيرة في «يستوون» و«لتستووا»</translation>
    </message>
    <message>
        <source>The skeleton of yastawūna and li-tastawū leaves out a wāw that is read. A small wāw supplies it.</source>
        <translation>حُذفت من رسم «يستوون» و«لتستووا» واو تُقرأ، فأُلحقت واو صغيرة.</translation>
    </message>
    <message>
        <source>Small wāw in al-ġāwūna</source>
        <translation>الواو الصغيرة في «الغاوون»</translation>
    </message>
    <message>
        <source>The skeleton of al-ġāwūna leaves out a wāw that is read. A small wāw supplies it.</source>
        <translation>حُذفت من رسم «الغاوون» واو تُقرأ، فأُلحقت واو صغيرة.</translation>
    </message>
    <message>
        <source>Small wāw in al-mawʾūdah</source>
        <translation>الواو الصغيرة في «الموءودة»</translation>
    </message>
    <message>
        <source>The skeleton of al-mawʾūdah leaves out a wāw that is read. A small wāw supplies it.</source>
        <translation>حُذفت من رسم «الموءودة» واو تُقرأ، فأُلحقت واو صغيرة.</translation>
    </message>
    <message>
        <source>Small wāw in talwū and fa-ʾwū</source>
        <translation>الواو الصغيرة في «تلووا» و«فأووا»</translation>
    </message>
    <message>
        <source>The skeleton of talwū and fa-ʾwū leaves out a wāw that is read. A small wāw supplies it.</source>
        <translation>حُذفت من رسم «تلووا» و«فأووا» واو تُقرأ، فأُلحقت واو صغيرة.</translation>
    </message>
    <message>
        <source>Small wāw in li-yasūʾū</source>
        <translation>الواو الصغيرة في «ليسوءوا»</translation>
    </message>
    <message>
        <source>The skeleton of li-yasūʾū leaves out a wāw that is read. A small wāw supplies it.</source>
        <translation>حُذفت من رسم «ليسوءوا» واو تُقرأ، فأُلحقت واو صغيرة.</translation>
    </message>
    <message>
        <source>Small yāʾ in Ibrāhīm</source>
        <translation>الياء الصغيرة في «إبراهيم»</translation>
    </message>
    <message>
        <source>In al-Baqarah the name Ibrāhīm is written without its yāʾ. A small yāʾ supplies it.</source>
        <translation>رُسم «إبراهيم» في سورة البقرة بغير ياء، فأُلحقت ياء صغيرة.</translation>
    </message>
    <message>
        <source>Small yāʾ in an-nabiyyīn</source>
        <translation>الياء الصغيرة في «النبيين»</translation>
    </message>
    <message>
        <source>The skeleton of an-nabiyyīn leaves out a yāʾ that is read. A small yāʾ supplies it.</source>
        <translation>حُذفت من رسم «النبيين» ياء تُقرأ، فأُلحقت ياء صغيرة.</translation>
    </message>
    <message>
        <source>Small yāʾ in yuḥyī, nuḥyī and uḥyī</source>
        <translation>الياء الصغيرة في «يحيي» و«نحيي» و«أحيي»</translation>
    </message>
    <message>
        <source>The skeleton of yuḥyī, nuḥyī and uḥyī leaves out a yāʾ that is read. A small yāʾ supplies it.</source>
        <translation>حُذفت من رسم «يحيي» و«نحيي» و«أحيي» ياء تُقرأ، فأُلحقت ياء صغيرة.</translation>
    </message>
    <message>
        <source>The next word opens with hamzat al-waṣl, so the long ī is shortened and no small yāʾ is written.</source>
        <translation>أول الكلمة التالية همزة وصل، فتسقط ياء المد لفظًا ولا تُلحق ياء صغيرة.</translation>
    </message>
    <message>
        <source>Other final small yāʾ</source>
        <translation>سائر الياءات الصغيرة المتطرفة</translation>
    </message>
    <message>
        <source>A final long ī that the skeleton leaves out, in yastaḥyī and waliyyī. The pronoun after a written yāʾ is here too: malaʾihī, and fīhī before muhānan.</source>
        <translation>ياء مد متطرفة محذوفة من الرسم، في «يستحيي» و«وليي». ومعها الضمير بعد ياء مرسومة: «ملئه»، و«فيه» قبل «مهانا».</translation>
    </message>
    <message>
        <source>The yāʾ before this pronoun is silent, so the hāʾ stands between two vowels and is read with a long ī. A hamza follows, so it is held longer and takes a madd sign too.</source>
        <translation>الياء قبل هذا الضمير لا تُنطق، فالهاء بين متحركين وتوصل بياء. وبعدها همزة، فيُزاد في مدها وتوضع عليها علامة المد.</translation>
    </message>
    <message>
        <source>The yāʾ before this pronoun is silent, so the hāʾ stands between two vowels and is read with a long ī.</source>
        <translation>الياء قبل هذا الضمير لا تُنطق، فالهاء بين متحركين وتوصل بياء.</translation>
    </message>
    <message>
        <source>Ḥafṣ reads this one pronoun with a long ī although a long vowel comes before its hāʾ.</source>
        <translation>يصل حفص هذا الضمير وحده بياء مع أن قبل هائه حرف مد.</translation>
    </message>
    <message>
        <source>Small yāʾ in plurals like al-ummiyyīn</source>
        <translation>الياء الصغيرة في نحو «الأميين»</translation>
    </message>
    <message>
        <source>The skeleton of plurals like al-ummiyyīn leaves out a yāʾ that is read. A small yāʾ supplies it.</source>
        <translation>حُذفت من رسم نحو «الأميين» ياء تُقرأ، فأُلحقت ياء صغيرة.</translation>
    </message>
    <message>
        <source>Small yāʾ in ātāniya</source>
        <translation>الياء الصغيرة في «آتاني»</translation>
    </message>
    <message>
        <source>The skeleton of ātāniya leaves out a yāʾ that is read. A small yāʾ supplies it.</source>
        <translation>حُذفت من رسم «آتاني» ياء تُقرأ، فأُلحقت ياء صغيرة.</translation>
    </message>
    <message>
        <source>Small yāʾ in īlāfihim</source>
        <translation>الياء الصغيرة في «إيلافهم»</translation>
    </message>
    <message>
        <source>The skeleton of īlāfihim leaves out a yāʾ that is read. A small yāʾ supplies it.</source>
        <translation>حُذفت من رسم «إيلافهم» ياء تُقرأ، فأُلحقت ياء صغيرة.</translation>
    </message>
    <message>
        <source>Small yāʾ in yuḥyiya</source>
        <translation>الياء الصغيرة في «يحيي» المنصوبة</translation>
    </message>
    <message>
        <source>The skeleton of yuḥyiya leaves out a yāʾ that is read. A small yāʾ supplies it.</source>
        <translation>حُذفت من رسم «يحيي» المنصوبة ياء تُقرأ، فأُلحقت ياء صغيرة.</translation>
    </message>
    <message>
        <source>Small yāʾ in waliyyiya</source>
        <translation>الياء الصغيرة في «وليي» المفتوحة الياء</translation>
    </message>
    <message>
        <source>The skeleton of waliyyiya leaves out a yāʾ that is read. A small yāʾ supplies it.</source>
        <translation>حُذفت من رسم «وليي» المفتوحة الياء ياء تُقرأ، فأُلحقت ياء صغيرة.</translation>
    </message>
    <message>
        <source>Small yāʾ in yastaḥyī before hamza</source>
        <translation>الياء الصغيرة في «يستحيي» قبل الهمزة</translation>
    </message>
    <message>
        <source>The skeleton of yastaḥyī before hamza leaves out a yāʾ that is read. A small yāʾ supplies it.</source>
        <translation>حُذفت من رسم «يستحيي» قبل الهمزة ياء تُقرأ، فأُلحقت ياء صغيرة.</translation>
    </message>
    <message>
        <source>Silent alif after final ū</source>
        <translation>الألف بعد واو المد المتطرفة</translation>
    </message>
    <message>
        <source>The alif after a final long ū is written but never read. The rounded zero marks it.</source>
        <translation>الألف بعد واو المد المتطرفة تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent alif after final aw</source>
        <translation>الألف بعد واو اللين المتطرفة</translation>
    </message>
    <message>
        <source>The alif after a final aw is written but never read. The rounded zero marks it.</source>
        <translation>الألف بعد واو اللين المتطرفة تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent wāw in ulāʾika</source>
        <translation>الواو الزائدة في «أولئك»</translation>
    </message>
    <message>
        <source>The wāw of ulāʾika is written but never read. The rounded zero marks it.</source>
        <translation>الواو في «أولئك» تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent alif after a vowelled wāw, before hamzat al-waṣl</source>
        <translation>الألف بعد واو متحركة، قبل همزة الوصل</translation>
    </message>
    <message>
        <source>The alif after a plural wāw, here vowelled to join the next word, is written but never read. The rounded zero marks it.</source>
        <translation>الألف بعد واو الجماعة، وقد حُركت هنا لوصلها بما بعدها، تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent alif after hamza on wāw</source>
        <translation>الألف بعد همزة على واو</translation>
    </message>
    <message>
        <source>The alif after a final hamza on wāw is written but never read. The rounded zero marks it.</source>
        <translation>الألف بعد همزة متطرفة على واو تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent wāw in ulū and its kin</source>
        <translation>الواو الزائدة في «أولو» وأخواتها</translation>
    </message>
    <message>
        <source>The wāw of ulū, ulī, ulāt, ulāʾi and sa-urīkum is written but never read. The rounded zero marks it.</source>
        <translation>الواو في «أولو» و«أولي» و«أولات» و«أولاء» و«سأريكم» تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent alif in miʾah</source>
        <translation>الألف الزائدة في «مائة»</translation>
    </message>
    <message>
        <source>The alif of miʾah, a hundred, is written but never read. The rounded zero marks it.</source>
        <translation>الألف في «مائة» تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent yāʾ after hamza</source>
        <translation>الياء الزائدة بعد الهمزة</translation>
    </message>
    <message>
        <source>The yāʾ after the hamza of malaʾihi, nabaʾi and a-fa-ʾin is written but never read. The rounded zero marks it.</source>
        <translation>الياء بعد الهمزة في «ملئه» و«نبإ» و«أفإن» تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Other silent final alifs</source>
        <translation>سائر الألفات المتطرفة الزائدة</translation>
    </message>
    <message>
        <source>The final alif of Ṯamūda, ar-ribā, salāsila and some verbs in wāw is written but not read. The rounded zero marks it.</source>
        <translation>الألف الأخيرة في «ثمود» و«الربا» و«سلاسل» وبعض الأفعال الواوية تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>The alif of salāsila is not read when joining. At a stop there are two permitted ways: without it, or with it.</source>
        <translation>ألف «سلاسل» تسقط وصلًا. وفي الوقف وجهان: حذفها وإثباتها.</translation>
    </message>
    <message>
        <source>Silent alif in ǧīʾa</source>
        <translation>الألف الزائدة في «جيء»</translation>
    </message>
    <message>
        <source>The alif of ǧīʾa is written but never read. The rounded zero marks it.</source>
        <translation>الألف في «جيء» تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent alif in the second qawārīra</source>
        <translation>الألف الزائدة في «قوارير» الثانية</translation>
    </message>
    <message>
        <source>The alif of qawārīra, where it opens its āyah, is written but never read. The rounded zero marks it.</source>
        <translation>ألف «قوارير» في أول الآية تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent yāʾ in bi-aydin</source>
        <translation>الياء الزائدة في «بأيد»</translation>
    </message>
    <message>
        <source>The second yāʾ of bi-aydin is written but never read. The rounded zero marks it.</source>
        <translation>الياء الثانية في «بأيد» تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent alif in tayʾasū</source>
        <translation>الألف الزائدة في «تيأسوا»</translation>
    </message>
    <message>
        <source>The alif of tayʾasū is written but never read. The rounded zero marks it.</source>
        <translation>الألف في «تيأسوا» تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent alif in la-aḏbaḥannahu</source>
        <translation>الألف الزائدة في «لأذبحنه»</translation>
    </message>
    <message>
        <source>The alif after the hamza of la-aḏbaḥannahu is written but never read. The rounded zero marks it.</source>
        <translation>الألف بعد الهمزة في «لأذبحنه» تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent alif in li-šayʾin</source>
        <translation>الألف الزائدة في «لشيء»</translation>
    </message>
    <message>
        <source>The alif in this spelling of li-šayʾin is written but never read. The rounded zero marks it.</source>
        <translation>الألف في هذا الرسم من «لشيء» تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Silent alif in yayʾas</source>
        <translation>الألف الزائدة في «ييأس»</translation>
    </message>
    <message>
        <source>The alif of yayʾas is written but never read. The rounded zero marks it.</source>
        <translation>الألف في «ييأس» تُكتب ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>Alif read only in pause</source>
        <translation>الألف الثابتة وقفًا فقط</translation>
    </message>
    <message>
        <source>The final alif of anā, lākinnā and three rhymes of al-Aḥzāb is read at a stop and dropped when reading on. The upright zero marks it.</source>
        <translation>الألف الأخيرة في «أنا» و«لكنا» وثلاث من فواصل الأحزاب تثبت وقفًا وتسقط وصلًا، وعلامتها الصفر المستطيل.</translation>
    </message>
    <message>
        <source>The next word opens with hamzat al-waṣl, which shortens any long vowel before it, so no zero is needed.</source>
        <translation>أول الكلمة التالية همزة وصل يسقط قبلها كل حرف مد، فلا حاجة إلى الصفر.</translation>
    </message>
    <message>
        <source>Alif of the first qawārīra</source>
        <translation>ألف «قواريرا» الأولى</translation>
    </message>
    <message>
        <source>Where qawārīrā ends its āyah, its alif is read at a stop and dropped when reading on. The upright zero marks it.</source>
        <translation>ألف «قواريرا» في آخر الآية تثبت وقفًا وتسقط وصلًا، وعلامتها الصفر المستطيل.</translation>
    </message>
    <message>
        <source>Ṣād read as sīn</source>
        <translation>الصاد التي تُقرأ سينًا</translation>
    </message>
    <message>
        <source>Here the small sīn marks no stop: the ṣād below it is sounded as a sīn.</source>
        <translation>السين الصغيرة هنا ليست للسكت: بل تُقرأ الصاد تحتها سينًا.</translation>
    </message>
    <message>
        <source>Sakt after an alif</source>
        <translation>السكت على ألف</translation>
    </message>
    <message>
        <source>The reader stops briefly, without taking breath, so that the next word is not heard as part of this phrase.</source>
        <translation>يسكت القارئ سكتة لطيفة من غير تنفس، لئلا تُسمع الكلمة التالية جزءًا من هذه الجملة.</translation>
    </message>
    <message>
        <source>Sakt that blocks an idġām</source>
        <translation>السكت المانع من الإدغام</translation>
    </message>
    <message>
        <source>The reader stops briefly, without taking breath. That keeps this letter from merging into the next.</source>
        <translation>يسكت القارئ سكتة لطيفة من غير تنفس، فيمتنع إدغام هذا الحرف فيما بعده.</translation>
    </message>
    <message>
        <source>The first of two permitted ways of joining: a brief stop, without breath, keeps the two hāʾs apart. The second way merges them.</source>
        <translation>أول الوجهين في الوصل: سكتة لطيفة من غير تنفس تفصل بين الهاءين. والوجه الثاني إدغامهما.</translation>
    </message>
    <message>
        <source>Imālah in maǧrāhā</source>
        <translation>الإمالة في «مجراها»</translation>
    </message>
    <message>
        <source>The long ā is tilted towards ē. A dot below the rāʾ stands in place of its fatḥah.</source>
        <translation>تُمال الألف نحو الياء، وتوضع نقطة تحت الراء مكان فتحتها.</translation>
    </message>
    <message>
        <source>Išmām in taʾmannā</source>
        <translation>الإشمام في «تأمنا»</translation>
    </message>
    <message>
        <source>The lips are rounded, without sound, for the ḍammah lost between the two merged nūns. A dot marks the place.</source>
        <translation>تُضم الشفتان من غير صوت، إشارةً إلى الضمة الذاهبة بين النونين المدغمتين. وتدل على موضعه نقطة.</translation>
    </message>
    <message>
        <source>Tashīl in a-aʿǧamiyy</source>
        <translation>التسهيل في «أأعجمي»</translation>
    </message>
    <message>
        <source>The second hamza is softened to a sound between hamza and alif. A dot on the alif marks it.</source>
        <translation>تُسهَّل الهمزة الثانية بين الهمزة والألف، وتدل على ذلك نقطة فوق الألف.</translation>
    </message>
    <message>
        <source>Small nūn in nunǧī</source>
        <translation>النون الصغيرة في «ننجي»</translation>
    </message>
    <message>
        <source>The skeleton leaves out the second nūn of nunǧī, which is read with iḫfāʾ. A small nūn supplies it.</source>
        <translation>حُذفت النون الثانية من رسم «ننجي»، وتُقرأ مخفاة، فأُلحقت نون صغيرة.</translation>
    </message>
    <message>
        <source>Low sīn in al-muṣayṭirūn</source>
        <translation>السين تحت الصاد في «المصيطرون»</translation>
    </message>
    <message>
        <source>The ṣād may be read as a sīn. The sīn stands below it because ṣād is the better known reading.</source>
        <translation>يجوز أن تُقرأ الصاد سينًا. ووُضعت السين تحتها لأن الصاد أشهر.</translation>
    </message>
    <message>
        <source>Šaddah that opens a word</source>
        <translation>الشدة في أول الكلمة</translation>
    </message>
    <message>
        <source>A šaddah on a first letter comes from an idġām. The word that caused it is not in the passage.</source>
        <translation>الشدة على الحرف الأول أثر إدغام، والكلمة التي سببته ليست في المقطع.</translation>
    </message>
    <message>
        <source>Final nūn without sukūn</source>
        <translation>نون متطرفة بلا سكون</translation>
    </message>
    <message>
        <source>A bare final nūn, or one with a small mīm, is assimilated. The word that caused it is not in the passage.</source>
        <translation>النون المتطرفة المعراة، أو التي عليها ميم صغيرة، غير مظهرة، والكلمة التي سببت ذلك ليست في المقطع.</translation>
    </message>
    <message>
        <source>Assimilated tanwīn in a</source>
        <translation>تنوين فتح غير مظهر</translation>
    </message>
    <message>
        <source>An open tanwīn, or one with a small mīm, is assimilated. The word that caused it is not in the passage.</source>
        <translation>التنوين المتتابع، أو الذي معه ميم صغيرة، غير مظهر، والكلمة التي سببت ذلك ليست في المقطع.</translation>
    </message>
    <message>
        <source>Assimilated tanwīn in u</source>
        <translation>تنوين ضم غير مظهر</translation>
    </message>
    <message>
        <source>Assimilated tanwīn in i</source>
        <translation>تنوين كسر غير مظهر</translation>
    </message>
    <message>
        <source>Final mīm without sukūn</source>
        <translation>ميم متطرفة بلا سكون</translation>
    </message>
    <message>
        <source>A bare final mīm is assimilated. The word that caused it is not in the passage.</source>
        <translation>الميم المتطرفة المعراة غير مظهرة، والكلمة التي سببت ذلك ليست في المقطع.</translation>
    </message>
    <message>
        <source>Other final consonant without sukūn</source>
        <translation>حرف آخر متطرف بلا سكون</translation>
    </message>
    <message>
        <source>A bare final consonant is assimilated. The word that caused it is not in the passage.</source>
        <translation>الحرف المتطرف المعرى مدغم، والكلمة التي سببت ذلك ليست في المقطع.</translation>
    </message>
    <message>
        <source>Final aw without sukūn</source>
        <translation>واو لين متطرفة بلا سكون</translation>
    </message>
    <message>
        <source>The bare wāw of a final aw is assimilated. The word that caused it is not in the passage.</source>
        <translation>واو اللين المتطرفة المعراة مدغمة، والكلمة التي سببت ذلك ليست في المقطع.</translation>
    </message>
    <message>
        <source>Madd sign on a final vowel</source>
        <translation>علامة المد على آخر الكلمة</translation>
    </message>
    <message>
        <source>A madd sign at the end of a word looks ahead to a hamza. The word that caused it is not in the passage.</source>
        <translation>علامة المد في آخر الكلمة تدل على همزة بعدها، والكلمة التي سببتها ليست في المقطع.</translation>
    </message>
    <message>
        <source>Nūn or tanwīn before a throat letter</source>
        <translation>النون أو التنوين قبل حرف حلقي</translation>
    </message>
    <message>
        <source>Before a throat letter (hamza, hāʾ, ʿayn, ḥāʾ, ġayn or ḫāʾ) the nūn or tanwīn is pronounced clearly. The spelling stays as it is: a sukūn, or a stacked tanwīn.</source>
        <translation>تُظهَر النون والتنوين قبل حروف الحلق (الهمزة والهاء والعين والحاء والغين والخاء). ويبقى الضبط كما هو: سكون، أو تنوين مركب.</translation>
    </message>
    <message>
        <source>The nūn in the name of an opening letter</source>
        <translation>النون في اسم حرف من الفواتح</translation>
    </message>
    <message>
        <source>The names sīn and nūn end in a vowelless nūn. Ḥafṣ keeps it clear before the wāw that follows: there is madd, and no idġām.</source>
        <translation>آخر «سين» و«نون» نون ساكنة، ويظهرها حفص قبل الواو بعدها: ففيها مد ولا إدغام.</translation>
    </message>
    <message>
        <source>Vowelless mīm before other letters</source>
        <translation>الميم الساكنة قبل سائر الحروف</translation>
    </message>
    <message>
        <source>Before any letter but bāʾ and mīm, the mīm is pronounced clearly and keeps its sukūn.</source>
        <translation>تُظهَر الميم قبل كل حرف سوى الباء والميم، ويبقى سكونها.</translation>
    </message>
    <message>
        <source>Wāw and fāʾ are formed at the lips too, so it is easy to hide the mīm before them. Close the lips fully, and keep it clear.</source>
        <translation>الواو والفاء من الشفتين أيضًا، فيسهل إخفاء الميم قبلهما. أطبق الشفتين وأظهرها.</translation>
    </message>
    <message>
        <source>The article before a moon letter</source>
        <translation>«أل» قبل حرف قمري</translation>
    </message>
    <message>
        <source>Before a moon letter the lām of the article is pronounced, and keeps its sukūn.</source>
        <translation>تُظهَر لام التعريف قبل الحرف القمري، ويبقى سكونها.</translation>
    </message>
    <message>
        <source>This word is a verb: its lām belongs to the root and is no article.</source>
        <translation>هذه الكلمة فعل: لامها أصلية وليست للتعريف.</translation>
    </message>
    <message>
        <source>Doubled nūn or mīm</source>
        <translation>النون أو الميم المشددة</translation>
    </message>
    <message>
        <source>A nūn or mīm with šaddah is held for two counts with a nasal hum.</source>
        <translation>النون والميم المشددتان تُغَنّان حركتين.</translation>
    </message>
    <message>
        <source>Qalqalah letter with sukūn</source>
        <translation>حرف قلقلة ساكن</translation>
    </message>
    <message>
        <source>A vowelless qāf, ṭāʾ, bāʾ, ǧīm or dāl is released with a slight echo.</source>
        <translation>تُقلقل القاف والطاء والباء والجيم والدال الساكنة، فيُسمع لها نبرة خفيفة.</translation>
    </message>
    <message>
        <source>When joining, this letter merges into the next word and is not released, so there is no qalqalah. At a stop it has one.</source>
        <translation>يُدغم هذا الحرف وصلًا في الكلمة التالية، فلا قلقلة فيه. وفي الوقف يُقلقل.</translation>
    </message>
    <message>
        <source>This letter is assimilated into the next and has no sukūn. It is not released, so there is no qalqalah.</source>
        <translation>هذا الحرف مدغم فيما بعده ومعرى من السكون، فلا قلقلة فيه.</translation>
    </message>
    <message>
        <source>Vowelless nūn before wāw or yāʾ in one word</source>
        <translation>النون الساكنة قبل الواو أو الياء في كلمة</translation>
    </message>
    <message>
        <source>Merging needs two words. Inside one, the nūn stays clear, or the word would sound like another.</source>
        <translation>الإدغام لا يكون إلا من كلمتين. وفي الكلمة الواحدة تُظهَر النون، لئلا تلتبس الكلمة بغيرها.</translation>
    </message>
    <message>
        <source>The small nūn before ǧīm</source>
        <translation>النون الصغيرة قبل الجيم</translation>
    </message>
    <message>
        <source>The small nūn is vowelless, and is hidden before the ǧīm like any other.</source>
        <translation>النون الصغيرة ساكنة، وتُخفى قبل الجيم كغيرها.</translation>
    </message>
    <message>
        <source>The article of al-Aykah, written without alif</source>
        <translation>لام «الأيكة» المرسومة بلا ألف</translation>
    </message>
    <message>
        <source>Here the skeleton has neither the alif of the article nor that of the hamza. The lām is still the article, and is pronounced.</source>
        <translation>ليس في الرسم هنا ألف «أل» ولا ألف الهمزة. واللام مع ذلك للتعريف، وتُظهَر.</translation>
    </message>
    <message>
        <source>The article and a lām, written as one</source>
        <translation>لام التعريف ولام الكلمة مرسومتين لامًا واحدة</translation>
    </message>
    <message>
        <source>The lām of the article merges into the lām that opens the word, and the skeleton writes the two as one doubled letter.</source>
        <translation>تُدغم لام التعريف في اللام التي في أول الكلمة، وتُرسمان حرفًا واحدًا مشددًا.</translation>
    </message>
    <message>
        <source>Vowelless lām that is no article</source>
        <translation>لام ساكنة ليست للتعريف</translation>
    </message>
    <message>
        <source>This lām is part of a noun or verb, and is pronounced clearly whatever letter follows it.</source>
        <translation>هذه اللام من اسم أو فعل، وتُظهَر أيًا كان الحرف بعدها.</translation>
    </message>
    <message>
        <source>The lām of the particles hal and bal is pronounced clearly, unless it merges into a lām or rāʾ.</source>
        <translation>تُظهَر لام «هل» و«بل»، إلا أن تُدغم في لام أو راء.</translation>
    </message>
    <message>
        <source>The lām of command stands before a verb, and is always pronounced clearly.</source>
        <translation>لام الأمر تدخل على الفعل، وتُظهَر دائمًا.</translation>
    </message>
    <message>
        <source>The lām that ends the stem of a verb is pronounced clearly, unless it merges into a lām or rāʾ. Take care that it does not merge into a nūn.</source>
        <translation>تُظهَر اللام في آخر الفعل، إلا أن تُدغم في لام أو راء. واحذر إدغامها في النون.</translation>
    </message>
    <message>
        <source>Wāw that only seats a small alif</source>
        <translation>واو تحمل ألفًا صغيرة فحسب</translation>
    </message>
    <message>
        <source>The wāw is not read. It carries the small alif, which is read in its place as a long ā.</source>
        <translation>الواو لا تُنطق، وإنما تحمل الألف الصغيرة التي تُقرأ بدلها.</translation>
    </message>
    <message>
        <source>Long vowel</source>
        <translation>حرف المد</translation>
    </message>
    <message>
        <source>No hamza or vowelless consonant follows this long vowel, so it has its natural length.</source>
        <translation>ليس بعد حرف المد همز ولا سكون، فيُمد مدًا طبيعيًا.</translation>
    </message>
    <message>
        <source>The small alif is a long ā that the skeleton does not write with an alif. It has its natural length.</source>
        <translation>الألف الصغيرة ألف مد محذوفة من الرسم، وتُمد مدًا طبيعيًا.</translation>
    </message>
    <message>
        <source>The long ā of the name Allāh</source>
        <translation>ألف لفظ الجلالة</translation>
    </message>
    <message>
        <source>A long ā is read after the doubled lām, although no alif shows it.</source>
        <translation>تُقرأ ألف بعد اللام المشددة وإن لم تُرسم.</translation>
    </message>
    <message>
        <source>Madd munfaṣil at a stop</source>
        <translation>المد المنفصل في الوقف</translation>
    </message>
    <message>
        <source>The hamza that would lengthen this vowel is not read, so the madd sign does not apply.</source>
        <translation>الهمزة التي هي سبب الزيادة لا تُقرأ، فلا عمل لعلامة المد.</translation>
    </message>
    <message>
        <source>Final -iya or -uwa at a stop</source>
        <translation>الياء بعد كسر والواو بعد ضم في الوقف</translation>
    </message>
    <message>
        <source>Without its own vowel, the last letter is a long ī or ū.</source>
        <translation>إذا ذهبت حركة الحرف الأخير صار حرف مد.</translation>
    </message>
    <message>
        <source>Long vowel after a hamza</source>
        <translation>حرف المد بعد الهمزة</translation>
    </message>
    <message>
        <source>The long vowel follows a hamza, and nothing after it makes it longer.</source>
        <translation>حرف المد بعد همزة، وليس بعده سبب يزيده.</translation>
    </message>
    <message>
        <source>Long vowel before the last letter</source>
        <translation>حرف المد قبل الحرف الأخير</translation>
    </message>
    <message>
        <source>The stop leaves the last letter without a vowel, so the long vowel before it may be held longer.</source>
        <translation>يسكن الحرف الأخير للوقف، فتجوز الزيادة في حرف المد قبله.</translation>
    </message>
    <message>
        <source>Long vowel before a last hamza</source>
        <translation>حرف المد قبل همزة متطرفة</translation>
    </message>
    <message>
        <source>The stop leaves the hamza without a vowel. That allows six counts as well, but never fewer than four.</source>
        <translation>تسكن الهمزة للوقف، فتجوز ست حركات أيضًا، ولا ينقص عن أربع.</translation>
    </message>
    <message>
        <source>The unwritten ū of li-yasūʾū</source>
        <translation>الواو غير المرسومة في «ليسوءوا»</translation>
    </message>
    <message>
        <source>A long ū is read between the sīn and the hamza. The muṣḥaf shows it as a small wāw with the madd sign.</source>
        <translation>تُقرأ واو مد بين السين والهمزة، ويثبتها المصحف واوًا صغيرة عليها علامة المد.</translation>
    </message>
    <message>
        <source>Aw or ay before the last letter</source>
        <translation>حرف اللين قبل الحرف الأخير</translation>
    </message>
    <message>
        <source>The stop leaves the last letter without a vowel, so the wāw or yāʾ before it may be held longer.</source>
        <translation>يسكن الحرف الأخير للوقف، فيجوز مد الواو أو الياء قبله.</translation>
    </message>
    <message>
        <source>Aw or ay that is not lengthened</source>
        <translation>حرف لين لا يُمد</translation>
    </message>
    <message>
        <source>A vowelless wāw or yāʾ after a fatḥah is said softly, and is not drawn out like a long vowel.</source>
        <translation>الواو والياء الساكنتان بعد فتح تُنطقان بلين، ولا تُمدان كحرف المد.</translation>
    </message>
    <message>
        <source>Tanwīn in a at a stop</source>
        <translation>تنوين الفتح في الوقف</translation>
    </message>
    <message>
        <source>The tanwīn is not read. A long ā takes its place.</source>
        <translation>لا يُنطق التنوين، ويُعوَّض عنه بألف.</translation>
    </message>
    <message>
        <source>Tanwīn in a on a hamza, with no alif</source>
        <translation>تنوين الفتح على همزة ليس بعدها ألف</translation>
    </message>
    <message>
        <source>The tanwīn is not read. A long ā takes its place, although no alif is written after the hamza.</source>
        <translation>لا يُنطق التنوين، ويُعوَّض عنه بألف وإن لم تُرسم بعد الهمزة.</translation>
    </message>
    <message>
        <source>Long vowel before hamzat al-waṣl</source>
        <translation>حرف المد قبل همزة الوصل</translation>
    </message>
    <message>
        <source>The next word opens with a vowelless consonant, so this long vowel is read short.</source>
        <translation>أول الكلمة التالية ساكن، فيسقط حرف المد لفظًا.</translation>
    </message>
    <message>
        <source>Short vowel or tanwīn at a stop</source>
        <translation>الحركة أو التنوين في الوقف</translation>
    </message>
    <message>
        <source>The ending is not read, and the last letter takes a sukūn.</source>
        <translation>لا تُنطق الحركة الأخيرة، ويسكن الحرف.</translation>
    </message>
    <message>
        <source>The vowel of final -iya or -uwa</source>
        <translation>حركة الياء بعد كسر والواو بعد ضم</translation>
    </message>
    <message>
        <source>The ending is not read, which leaves a long vowel.</source>
        <translation>لا تُنطق الحركة الأخيرة، فيبقى حرف مد.</translation>
    </message>
    <message>
        <source>Tāʾ marbūṭah at a stop</source>
        <translation>التاء المربوطة في الوقف</translation>
    </message>
    <message>
        <source>The ending is not read, and the letter is said as a vowelless hāʾ.</source>
        <translation>لا تُنطق الحركة الأخيرة، ويُنطق الحرف هاء ساكنة.</translation>
    </message>
    <message>
        <source>A feminine ending written with an open tāʾ</source>
        <translation>تاء تأنيث مرسومة مبسوطة</translation>
    </message>
    <message>
        <source>Elsewhere this word ends in tāʾ marbūṭah. A stop follows the spelling, so here the letter stays a t.</source>
        <translation>تُرسم هذه الكلمة في غير هذا الموضع بالتاء المربوطة. والوقف يتبع الرسم، فتبقى هنا تاء.</translation>
    </message>
    <message>
        <source>Ṣilah at a stop</source>
        <translation>الصلة في الوقف</translation>
    </message>
    <message>
        <source>Neither the vowel of the hāʾ nor its small letter is read.</source>
        <translation>لا تُنطق حركة الهاء ولا حرفها الصغير.</translation>
    </message>
    <message>
        <source>Qalqalah letter at a stop</source>
        <translation>حرف القلقلة في الوقف</translation>
    </message>
    <message>
        <source>The stop leaves this letter without a vowel, and its echo is stronger than inside a phrase.</source>
        <translation>يسكن هذا الحرف للوقف، وقلقلته أقوى منها في درج الكلام.</translation>
    </message>
    <message>
        <source>Doubled qalqalah letter at a stop</source>
        <translation>حرف القلقلة المشدد في الوقف</translation>
    </message>
    <message>
        <source>The letter is held, and then released with the strongest echo.</source>
        <translation>يُحبس الحرف، ثم يُطلق بأقوى القلقلة.</translation>
    </message>
    <message>
        <source>Last vowelless nūn at a stop</source>
        <translation>النون الساكنة المتطرفة في الوقف</translation>
    </message>
    <message>
        <source>No rule reaches across the stop, so the nūn is clear however it is written. A small mīm on it is not read.</source>
        <translation>لا يتعدى حكمٌ موضع الوقف، فتُظهَر النون كيفما ضُبطت. ولا تُنطق الميم الصغيرة فوقها.</translation>
    </message>
    <message>
        <source>Last vowelless mīm at a stop</source>
        <translation>الميم الساكنة المتطرفة في الوقف</translation>
    </message>
    <message>
        <source>No rule reaches across the stop, so the mīm is clear however it is written.</source>
        <translation>لا يتعدى حكمٌ موضع الوقف، فتُظهَر الميم كيفما ضُبطت.</translation>
    </message>
    <message>
        <source>Other last letter that would merge</source>
        <translation>حرف متطرف آخر يُدغم وصلًا</translation>
    </message>
    <message>
        <source>It is written without sukūn because it merges into the next word. At a stop it is a clear vowelless letter.</source>
        <translation>عُري من السكون لأنه يُدغم في الكلمة التالية. وفي الوقف هو ساكن مظهر.</translation>
    </message>
    <message>
        <source>Sakt at a stop</source>
        <translation>السكت عند الوقف</translation>
    </message>
    <message>
        <source>A full stop takes the place of the sakt.</source>
        <translation>الوقف يغني عن السكت.</translation>
    </message>
    <message>
        <source>Alif under the upright zero, at a stop</source>
        <translation>ألف الصفر المستطيل في الوقف</translation>
    </message>
    <message>
        <source>At a stop this alif is read, with its natural length.</source>
        <translation>تثبت هذه الألف في الوقف، وتُمد مدًا طبيعيًا.</translation>
    </message>
    <message>
        <source>Ending in u or i, which may be hinted at</source>
        <translation>ضم أو كسر يجوز رومه</translation>
    </message>
    <message>
        <source>In place of a plain sukūn, part of the vowel may be said in a low voice. A long vowel before it then keeps the length that it has when joining.</source>
        <translation>يجوز بدل السكون المحض الإتيان ببعض الحركة بصوت خفي. ويبقى حرف المد قبله على مقداره في الوصل.</translation>
    </message>
    <message>
        <source>Ending in u, which may be shown</source>
        <translation>ضم يجوز إشمامه</translation>
    </message>
    <message>
        <source>Just after the sukūn, the lips may be rounded without a sound.</source>
        <translation>يجوز ضم الشفتين بُعيد الإسكان من غير صوت.</translation>
    </message>
    <message>
        <source>The hāʾ of pause</source>
        <translation>هاء السكت</translation>
    </message>
    <message>
        <source>This hāʾ is no pronoun. It keeps the vowel before it audible at a stop, and Ḥafṣ reads it when joining too.</source>
        <translation>هذه الهاء ليست ضميرًا، وإنما تبيّن الحركة قبلها في الوقف. ويثبتها حفص في الوصل أيضًا.</translation>
    </message>
    <message>
        <source>Hamzat al-waṣl after another word</source>
        <translation>همزة الوصل بعد كلمة</translation>
    </message>
    <message>
        <source>The vowel of the word before leads straight into the next consonant, so this alif is not read.</source>
        <translation>تتصل حركة الكلمة السابقة بالساكن بعدها، فلا تُنطق هذه الألف.</translation>
    </message>
    <message>
        <source>Hamzat al-waṣl after a prefix</source>
        <translation>همزة الوصل بعد حرف متصل بها</translation>
    </message>
    <message>
        <source>One cannot start after a prefix, so this alif is never read.</source>
        <translation>لا يُبتدأ بما بعد الحرف المتصل، فلا تُنطق هذه الألف أبدًا.</translation>
    </message>
    <message>
        <source>Starting on the article</source>
        <translation>الابتداء بـ«أل»</translation>
    </message>
    <message>
        <source>The article is begun with a hamza and the vowel a.</source>
        <translation>يُبتدأ بـ«أل» بهمزة مفتوحة.</translation>
    </message>
    <message>
        <source>This word is a verb: its lām is no article, so it is not begun with a.</source>
        <translation>هذه الكلمة فعل: لامها ليست للتعريف، فلا يُبتدأ بها بالفتح.</translation>
    </message>
    <message>
        <source>Starting on a verb whose third letter has u</source>
        <translation>الابتداء بفعل ثالثه مضموم</translation>
    </message>
    <message>
        <source>The third letter of this verb has a ḍammah of its own, so it is begun with u. A doubled letter counts as two.</source>
        <translation>ثالث هذا الفعل مضموم ضمًا أصليًا، فيُبتدأ بالضم. والمشدد يُعد حرفين.</translation>
    </message>
    <message>
        <source>This word is a noun, and its ḍammah goes with its case. The nouns ism, ibn and imruʾ are always begun with i.</source>
        <translation>هذه الكلمة اسم، وضمتها تابعة للإعراب. و«اسم» و«ابن» و«امرؤ» يُبتدأ بها بالكسر دائمًا.</translation>
    </message>
    <message>
        <source>This ḍammah comes with the plural ending, and the singular has i there. So the verb is begun with i.</source>
        <translation>هذه الضمة عارضة لأجل واو الجماعة، وهي في المفرد كسرة. فيُبتدأ الفعل بالكسر.</translation>
    </message>
    <message>
        <source>Starting on any other hamzat al-waṣl</source>
        <translation>الابتداء بسائر همزات الوصل</translation>
    </message>
    <message>
        <source>This is neither the article nor a verb with u in its stem, so it is begun with i.</source>
        <translation>ليست هذه «أل» ولا فعلًا ثالثه مضموم، فيُبتدأ بالكسر.</translation>
    </message>
    <message>
        <source>Starting before a vowelless hamza, with i</source>
        <translation>الابتداء بالكسر قبل همزة ساكنة</translation>
    </message>
    <message>
        <source>Two hamzas may not meet, so the second turns into a long ī.</source>
        <translation>لا تجتمع همزتان، فتُبدل الثانية ياء مد.</translation>
    </message>
    <message>
        <source>Starting before a vowelless hamza, with u</source>
        <translation>الابتداء بالضم قبل همزة ساكنة</translation>
    </message>
    <message>
        <source>Two hamzas may not meet, so the second turns into a long ū.</source>
        <translation>لا تجتمع همزتان، فتُبدل الثانية واو مد.</translation>
    </message>
    <message>
        <source>Starting on al-Aykah</source>
        <translation>الابتداء بـ«الأيكة»</translation>
    </message>
    <message>
        <source>The hamza of the article is not written here, but the word is begun with it: al-Aykah.</source>
        <translation>همزة «أل» غير مرسومة هنا، ولكن يُبتدأ بها: «الأيكة».</translation>
    </message>
    <message>
        <source>Starting on the lām of command</source>
        <translation>الابتداء بلام الأمر</translation>
    </message>
    <message>
        <source>No word can be begun on a vowelless letter, so this lām takes back its kasrah.</source>
        <translation>لا يُبتدأ بساكن، فتعود إلى هذه اللام كسرتها.</translation>
    </message>
    <message>
        <source>Šaddah on a first letter</source>
        <translation>الشدة على الحرف الأول</translation>
    </message>
    <message>
        <source>The šaddah stands for the last letter of the word before. Without that word, the letter is single.</source>
        <translation>الشدة أثر آخر الكلمة السابقة. فإذا لم توصل بها خُفف الحرف.</translation>
    </message>
    <message>
        <source>Tanwīn before hamzat al-waṣl</source>
        <translation>التنوين قبل همزة الوصل</translation>
    </message>
    <message>
        <source>The n of the tanwīn would meet a vowelless consonant, so it takes a kasrah and is read ni.</source>
        <translation>تلقى نون التنوين ساكنًا، فتُحرَّك بالكسر.</translation>
    </message>
    <message>
        <source>Min before hamzat al-waṣl</source>
        <translation>«من» قبل همزة الوصل</translation>
    </message>
    <message>
        <source>The nūn of min has no vowel of its own. It takes this fatḥah so as not to meet another vowelless consonant.</source>
        <translation>نون «من» ساكنة في الأصل، وحُركت بالفتح لئلا يلتقي ساكنان.</translation>
    </message>
    <message>
        <source>The mīm or wāw of the plural before hamzat al-waṣl</source>
        <translation>ميم الجمع أو واو الجماعة قبل همزة الوصل</translation>
    </message>
    <message>
        <source>The ending of the plural has no vowel of its own. It takes this ḍammah so as not to meet another vowelless consonant.</source>
        <translation>علامة الجمع ساكنة في الأصل، وحُركت بالضم لئلا يلتقي ساكنان.</translation>
    </message>
    <message>
        <source>A particle before hamzat al-waṣl</source>
        <translation>حرف معنى قبل همزة الوصل</translation>
    </message>
    <message>
        <source>The last letter of this word has no vowel of its own. It takes this kasrah so as not to meet another vowelless consonant.</source>
        <translation>آخر هذه الكلمة ساكن في الأصل، وحُرك بالكسر لئلا يلتقي ساكنان.</translation>
    </message>
    <message>
        <source>Raised letter</source>
        <translation>حرف استعلاء</translation>
    </message>
    <message>
        <source>The back of the tongue rises, so this letter is heavy, and so is a long ā after it.</source>
        <translation>يرتفع أقصى اللسان، فيُفخم هذا الحرف، والألف بعده.</translation>
    </message>
    <message>
        <source>Rāʾ with a or u</source>
        <translation>الراء المفتوحة أو المضمومة</translation>
    </message>
    <message>
        <source>The rāʾ has a fatḥah or a ḍammah, so it is heavy.</source>
        <translation>الراء مفتوحة أو مضمومة، فتُفخم.</translation>
    </message>
    <message>
        <source>Rāʾ with i</source>
        <translation>الراء المكسورة</translation>
    </message>
    <message>
        <source>The rāʾ has a kasrah, or a vowel tilted towards it, so it is light.</source>
        <translation>الراء مكسورة أو ممالة، فتُرقق.</translation>
    </message>
    <message>
        <source>Vowelless rāʾ after a or u</source>
        <translation>الراء الساكنة بعد فتح أو ضم</translation>
    </message>
    <message>
        <source>The rāʾ has no vowel and follows a fatḥah or a ḍammah, so it is heavy.</source>
        <translation>الراء ساكنة وقبلها فتحة أو ضمة، فتُفخم.</translation>
    </message>
    <message>
        <source>Vowelless rāʾ after hamzat al-waṣl</source>
        <translation>الراء الساكنة بعد همزة الوصل</translation>
    </message>
    <message>
        <source>Only a kasrah of its own word makes a vowelless rāʾ light. That of hamzat al-waṣl, or of the word before, does not.</source>
        <translation>لا تُرقق الراء الساكنة إلا بكسرة أصلية في كلمتها، لا بكسرة همزة الوصل ولا الكلمة السابقة.</translation>
    </message>
    <message>
        <source>Vowelless rāʾ between i and a raised letter</source>
        <translation>الراء الساكنة بين كسرة وحرف استعلاء</translation>
    </message>
    <message>
        <source>The raised letter after it, in the same word, outweighs the kasrah before it.</source>
        <translation>حرف الاستعلاء بعدها في كلمتها يغلب الكسرة قبلها.</translation>
    </message>
    <message>
        <source>Vowelless rāʾ after i</source>
        <translation>الراء الساكنة بعد كسر</translation>
    </message>
    <message>
        <source>The rāʾ has no vowel and follows a kasrah of its own word, so it is light.</source>
        <translation>الراء ساكنة وقبلها كسرة في كلمتها، فتُرقق.</translation>
    </message>
    <message>
        <source>Last rāʾ after i or yāʾ, at a stop</source>
        <translation>الراء الموقوف عليها بعد كسر أو ياء</translation>
    </message>
    <message>
        <source>Without its vowel, the rāʾ takes its weight from the kasrah or the vowelless yāʾ before it. A light vowelless letter between them changes nothing.</source>
        <translation>إذا سكنت الراء تبعت الكسرة أو الياء الساكنة قبلها. ولا يُعتد بساكن مستفل بينهما.</translation>
    </message>
    <message>
        <source>Last rāʾ after a or u, at a stop</source>
        <translation>الراء الموقوف عليها بعد فتح أو ضم</translation>
    </message>
    <message>
        <source>Without its vowel, the rāʾ takes its weight from the a or u before it.</source>
        <translation>إذا سكنت الراء تبعت الفتحة أو الضمة قبلها.</translation>
    </message>
    <message>
        <source>Both weights are allowed on this rāʾ at a stop. The light one recalls its kasrah, and is the one shown.</source>
        <translation>في هذه الراء وقفًا الوجهان. والترقيق نظرًا إلى كسرتها، وهو المعروض.</translation>
    </message>
    <message>
        <source>The rāʾ of firq at a stop</source>
        <translation>راء «فرق» في الوقف</translation>
    </message>
    <message>
        <source>The stop takes the kasrah from the raised letter, which then makes the rāʾ heavy.</source>
        <translation>تذهب كسرة حرف الاستعلاء في الوقف، فتُفخم الراء.</translation>
    </message>
    <message>
        <source>The lām of Allāh after a or u</source>
        <translation>لام لفظ الجلالة بعد فتح أو ضم</translation>
    </message>
    <message>
        <source>The lām of the name is heavy after a fatḥah or a ḍammah, and so also when one starts on it.</source>
        <translation>تُفخم لام لفظ الجلالة بعد فتحة أو ضمة، وكذلك عند الابتداء به.</translation>
    </message>
    <message>
        <source>The lām of Allāh after a prefix in i</source>
        <translation>لام لفظ الجلالة بعد حرف متصل مكسور</translation>
    </message>
    <message>
        <source>The prefix ends in a kasrah, so the lām of the name is light.</source>
        <translation>الحرف المتصل مكسور، فتُرقق لام لفظ الجلالة.</translation>
    </message>
    <message>
        <source>The lām of Allāh after a word in i</source>
        <translation>لام لفظ الجلالة بعد كلمة آخرها كسر</translation>
    </message>
    <message>
        <source>The word before ends in i, or in a tanwīn that takes a helping kasrah, so the lām of the name is light.</source>
        <translation>آخر الكلمة السابقة كسرة، أو تنوين يُحرَّك بالكسر، فتُرقق لام لفظ الجلالة.</translation>
    </message>
    <message>
        <source>Iḫfāʾ before a heavy letter</source>
        <translation>الإخفاء قبل حرف مفخم</translation>
    </message>
    <message>
        <source>The hum of the iḫfāʾ takes its weight from the next letter, which is heavy here.</source>
        <translation>غنة الإخفاء تتبع الحرف بعدها، وهو هنا مفخم.</translation>
    </message>
    <message>
        <source>The letters ḥā, yā, ṭā, hā and rā</source>
        <translation>الحروف: حا، يا، طا، ها، را</translation>
    </message>
    <message>
        <source>The name of this letter ends in a long ā, with nothing after it to make it longer.</source>
        <translation>آخر اسم هذا الحرف ألف، وليس بعدها سبب يزيد مدها.</translation>
    </message>
    <message>
        <source>The letters kāf, mīm, sīn, lām, nūn, qāf and ṣād</source>
        <translation>الحروف: كاف، ميم، سين، لام، نون، قاف، صاد</translation>
    </message>
    <message>
        <source>The name of this letter has a long vowel before a vowelless consonant, which does not merge into the next.</source>
        <translation>في اسم هذا الحرف حرف مد قبل ساكن لا يُدغم فيما بعده.</translation>
    </message>
    <message>
        <source>Lām or sīn before mīm</source>
        <translation>«لام» أو «سين» قبل «ميم»</translation>
    </message>
    <message>
        <source>The name of this letter has a long vowel before a consonant that merges into the mīm after it.</source>
        <translation>في اسم هذا الحرف حرف مد قبل ساكن يُدغم في الميم بعده.</translation>
    </message>
    <message>
        <source>The letter ʿayn</source>
        <translation>حرف «عين»</translation>
    </message>
    <message>
        <source>The name ʿayn has no long vowel but the soft ay. It is held for six counts, which is preferred, or for four.</source>
        <translation>ليس في «عين» حرف مد بل حرف لين. ويُمد ست حركات، وهو المقدم، أو أربعًا.</translation>
    </message>
    <message>
        <source>The letter mīm before the name Allāh</source>
        <translation>«ميم» قبل لفظ الجلالة</translation>
    </message>
    <message>
        <source>The last mīm of the name takes a vowel here. One may keep the six counts, or go by that vowel and read two.</source>
        <translation>تتحرك الميم الأخيرة هنا. فيجوز إبقاء المد ستًا، أو الاعتداد بالحركة وقصره حركتين.</translation>
    </message>
    <message>
        <source>The vowel that joins mīm to the name Allāh</source>
        <translation>الحركة التي تصل «ميم» بلفظ الجلالة</translation>
    </message>
    <message>
        <source>The last mīm of the name would meet a vowelless lām, so it takes a fatḥah. That keeps the lām of Allāh heavy.</source>
        <translation>تلقى الميم الأخيرة لامًا ساكنة، فتُحرَّك بالفتح، وبه يبقى تفخيم لام لفظ الجلالة.</translation>
    </message>
    <message>
        <source>The name lām before mīm</source>
        <translation>«لام» قبل «ميم»</translation>
    </message>
    <message>
        <source>The name lām ends in a vowelless mīm, which merges into the next with a hum.</source>
        <translation>آخر «لام» ميم ساكنة، تُدغم فيما بعدها بغنة.</translation>
    </message>
    <message>
        <source>The name sīn before mīm</source>
        <translation>«سين» قبل «ميم»</translation>
    </message>
    <message>
        <source>The name sīn ends in a vowelless nūn, which merges into the mīm with a hum.</source>
        <translation>آخر «سين» نون ساكنة، تُدغم في الميم بغنة.</translation>
    </message>
    <message>
        <source>The names ʿayn and sīn before a letter of iḫfāʾ</source>
        <translation>«عين» و«سين» قبل حرف إخفاء</translation>
    </message>
    <message>
        <source>The name ends in a vowelless nūn, which is hidden before the next letter.</source>
        <translation>آخر الاسم نون ساكنة، تُخفى قبل الحرف التالي.</translation>
    </message>
    <message>
        <source>The names ʿayn and sīn before ṣād or qāf</source>
        <translation>«عين» و«سين» قبل «صاد» أو «قاف»</translation>
    </message>
    <message>
        <source>The hum at the end of this name takes its weight from the heavy letter after it.</source>
        <translation>الغنة في آخر هذا الاسم تتبع الحرف المفخم بعدها.</translation>
    </message>
    <message>
        <source>The names lām and mīm before other letters</source>
        <translation>«لام» و«ميم» قبل سائر الحروف</translation>
    </message>
    <message>
        <source>The name ends in a vowelless mīm, which is pronounced clearly before the next letter.</source>
        <translation>آخر الاسم ميم ساكنة، تُظهَر قبل الحرف التالي.</translation>
    </message>
    <message>
        <source>The dāl of the name ṣād</source>
        <translation>دال «صاد»</translation>
    </message>
    <message>
        <source>The name ṣād ends in a vowelless dāl, which is released with an echo.</source>
        <translation>آخر «صاد» دال ساكنة، فتُقلقل.</translation>
    </message>
    <message>
        <source>The letter rā</source>
        <translation>حرف «را»</translation>
    </message>
    <message>
        <source>The name of this letter has a fatḥah, so its rāʾ is heavy.</source>
        <translation>اسم هذا الحرف مفتوح، فتُفخم راؤه.</translation>
    </message>
    <message>
        <source>Taʾmannā with both nūns</source>
        <translation>«تأمنا» بإظهار النونين</translation>
    </message>
    <message>
        <source>It may also be read with two nūns and a snatched u between them (iḫtilās).</source>
        <translation>تُقرأ أيضًا بنونين بينهما ضمة مختلسة (الاختلاس).</translation>
    </message>
    <message>
        <source>The asking hamza before the article</source>
        <translation>همزة الاستفهام قبل «أل»</translation>
    </message>
    <message>
        <source>In place of the long ā, the hamza of the article may be softened (tashīl), with no madd.</source>
        <translation>يجوز بدل الإبدال ألفًا تسهيل همزة «أل» من غير مد.</translation>
    </message>
    <message>
        <source>Māliyah joined to halaka</source>
        <translation>وصل «ماليه» بـ«هلك»</translation>
    </message>
    <message>
        <source>In place of the sakt, which is preferred, the two hāʾs may be merged.</source>
        <translation>يجوز بدل السكت، وهو المقدم، إدغام الهاء في الهاء.</translation>
    </message>
    <message>
        <source>Stopping on salāsila</source>
        <translation>الوقف على «سلاسل»</translation>
    </message>
    <message>
        <source>One may stop on the lām, as shown, or read the alif and stop on a long ā.</source>
        <translation>يجوز الوقف على اللام، كما هو معروض، أو بإثبات الألف.</translation>
    </message>
    <message>
        <source>Stopping on ātāniya</source>
        <translation>الوقف على «آتاني»</translation>
    </message>
    <message>
        <source>One may stop on a long ī, as shown, or leave out the yāʾ and stop on the nūn.</source>
        <translation>يجوز الوقف بإثبات الياء، كما هو معروض، أو بحذفها وإسكان النون.</translation>
    </message>
    <message>
        <source>Stopping on yuḥyi before hamzat al-waṣl</source>
        <translation>الوقف على «يحيي» قبل همزة الوصل</translation>
    </message>
    <message>
        <source>The skeleton writes two yāʾs as one here. The stop is shown as the word is written; many teachers restore the second yāʾ, and stop on a long ī.</source>
        <translation>رُسمت الياءان هنا ياء واحدة. والمعروض الوقف على الرسم، وكثير من المعلمين يردون الياء الثانية ويقفون بياء مد.</translation>
    </message>
    <message>
        <source>Ḍaʿf or ḍuʿf</source>
        <translation>«ضعف» بفتح الضاد وضمها</translation>
    </message>
    <message>
        <source>The ḍād has a, which is preferred, or u. The three such words of this āyah are read alike.</source>
        <translation>تُفتح الضاد، وهو المقدم، أو تُضم. وتُقرأ الكلمات الثلاث في هذه الآية بوجه واحد.</translation>
    </message>
    <message>
        <source>Starting on al-ism</source>
        <translation>الابتداء بـ«الاسم»</translation>
    </message>
    <message>
        <source>One may begin with the hamza of the article, as shown (alismu), or with the lām (lismu). After biʾsa it is read lismu.</source>
        <translation>يجوز الابتداء بهمزة «أل»، كما هو معروض، أو باللام المكسورة. وبعد «بئس» تُقرأ باللام المكسورة.</translation>
    </message>
    <message>
        <source>The qāf of naḫluqkum</source>
        <translation>قاف «نخلقكم»</translation>
    </message>
    <message>
        <source>Merging it fully is preferred. Some keep its heaviness before the kāf.</source>
        <translation>المقدم إدغامها إدغامًا كاملًا. وبعضهم يبقي استعلاءها قبل الكاف.</translation>
    </message>
    <message>
        <source>The rāʾ of firq</source>
        <translation>راء «فرق»</translation>
    </message>
    <message>
        <source>It may be light, as shown, or heavy: the raised letter after it is weakened by its own kasrah.</source>
        <translation>يجوز ترقيقها، كما هو معروض، وتفخيمها: لأن حرف الاستعلاء بعدها ضعُف بكسرته.</translation>
    </message>
    <message>
        <source>Stopping on Miṣr</source>
        <translation>الوقف على «مصر»</translation>
    </message>
    <message>
        <source>The rāʾ may be heavy, which is preferred, or light. A raised letter stands between it and the kasrah.</source>
        <translation>يجوز تفخيم الراء، وهو المقدم، وترقيقها. فبينها وبين الكسرة حرف استعلاء.</translation>
    </message>
    <message>
        <source>Stopping on al-qiṭr, nuḏur, yasr or asr</source>
        <translation>الوقف على «القطر» و«نذر» و«يسر» و«أسر»</translation>
    </message>
    <message>
        <source>The rāʾ may be light, as shown, for the kasrah that it has when joining; or heavy, by the general rule.</source>
        <translation>يجوز ترقيق الراء، كما هو معروض، لكسرتها في الوصل، وتفخيمها على القاعدة العامة.</translation>
    </message>
    <message>
        <source>From al-Anfāl to at-Tawbah</source>
        <translation>بين الأنفال والتوبة</translation>
    </message>
    <message>
        <source>No basmala is read between the two. One may stop, make a sakt, or join them.</source>
        <translation>لا بسملة بين السورتين. ويجوز الوقف والسكت والوصل.</translation>
    </message>
    <message>
        <source>The ṣād of bi-muṣayṭir</source>
        <translation>صاد «بمصيطر»</translation>
    </message>
    <message>
        <source>It is read as ṣād only, unlike that of al-muṣayṭirūn.</source>
        <translation>تُقرأ بالصاد فقط، بخلاف «المصيطرون».</translation>
    </message>
    <message>
        <source>The pronoun hu after yāʾ</source>
        <translation>هاء الضمير المضمومة بعد ياء</translation>
    </message>
    <message>
        <source>After a yāʾ the pronoun is usually hi. Ḥafṣ reads hu here, and so a name Allāh after it has a heavy lām.</source>
        <translation>الأصل كسر هاء الضمير بعد الياء. وضمها حفص هنا، فتُفخم لام لفظ الجلالة إذا جاء بعدها.</translation>
    </message>
    <message>
        <source>The light nūn of emphasis</source>
        <translation>نون التوكيد الخفيفة</translation>
    </message>
    <message>
        <source>This is a verb, and its tanwīn stands for the nūn of emphasis. It follows the rules of tanwīn, and a stop is made on a long ā.</source>
        <translation>هذا فعل، وتنوينه نون التوكيد. ويجري عليها حكم التنوين، ويوقف عليها بالألف.</translation>
    </message>
    <message>
        <source>The pause sign mīm</source>
        <translation>علامة الوقف «م»</translation>
    </message>
    <message>
        <source>Stop here. To read on would suggest a wrong meaning.</source>
        <translation>قف هنا، فالوصل يوهم غير المراد.</translation>
    </message>
    <message>
        <source>The pause sign qāf lām</source>
        <translation>علامة الوقف «قلى»</translation>
    </message>
    <message>
        <source>One may stop or read on, and it is better to stop.</source>
        <translation>يجوز الوقف والوصل، والوقف أولى.</translation>
    </message>
    <message>
        <source>The pause sign ǧīm</source>
        <translation>علامة الوقف «ج»</translation>
    </message>
    <message>
        <source>To stop and to read on are equally good.</source>
        <translation>يستوي الوقف والوصل.</translation>
    </message>
    <message>
        <source>The pause sign ṣād lām</source>
        <translation>علامة الوقف «صلى»</translation>
    </message>
    <message>
        <source>One may stop or read on, and it is better to read on.</source>
        <translation>يجوز الوقف والوصل، والوصل أولى.</translation>
    </message>
    <message>
        <source>The pause sign of three dots</source>
        <translation>علامة تعانق الوقف</translation>
    </message>
    <message>
        <source>These signs come in pairs. One may stop at either, but not at both.</source>
        <translation>تأتي هذه العلامة مزدوجة. فيجوز الوقف على أحد الموضعين، لا على كليهما.</translation>
    </message>
    <message>
        <source>The pause sign lām alif</source>
        <translation>علامة الوقف «لا»</translation>
    </message>
    <message>
        <source>Do not stop here and go on from the next word. The printed text does not use this sign, but other texts do.</source>
        <translation>لا تقف هنا وتبتدئ بما بعده. وهذه العلامة ليست في النص المطبوع، وتستعملها نصوص أخرى.</translation>
    </message>
    <message>
        <source>The sign of prostration</source>
        <translation>علامة السجدة</translation>
    </message>
    <message>
        <source>The reciter and those who listen prostrate themselves after this āyah.</source>
        <translation>يسجد القارئ والمستمع بعد هذه الآية.</translation>
    </message>
    <message>
        <source>The sign of a quarter</source>
        <translation>علامة الربع</translation>
    </message>
    <message>
        <source>A quarter of a ḥizb begins with this word. It does not affect the recitation.</source>
        <translation>يبدأ بهذه الكلمة ربع حزب، ولا أثر له في التلاوة.</translation>
    </message>
    <message>
        <source>Ibdāl</source>
        <translation>إبدال</translation>
    </message>
    <message>
        <source>Tilted ā</source>
        <translation>الألف الممالة</translation>
    </message>
    <message>
        <source>Of two letters that are formed close together, the vowelless first merges into the second. Each reading has its own list of such pairs.</source>
        <translation>إذا التقى حرفان متقاربان في المخرج أُدغم الساكن الأول في الثاني. ولكل رواية قائمتها من هذه الأزواج.</translation>
    </message>
    <message>
        <source>In a few words the Šāṭibiyyah allows two ways. The other rules shown follow the first.</source>
        <translation>تجيز الشاطبية وجهين في كلمات قليلة، وبقية الأحكام المعروضة على الوجه الأول.</translation>
    </message>
    <message>
        <source>Ḏāl before tāʾ in aḫaḏtum and ittaḫaḏtum</source>
        <translation>الذال قبل التاء في أخذتم واتخذتم</translation>
    </message>
    <message>
        <source>In the verbs aḫaḏa and ittaḫaḏa, the vowelless ḏāl merges into the tāʾ of the ending. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>في الفعلين أخذ واتخذ تُدغم الذال الساكنة في تاء الضمير. فيُعرّى الأول من السكون ويُشدَّد الثاني.</translation>
    </message>
    <message>
        <source>Imālah in single words</source>
        <translation>الإمالة في كلمات مفردة</translation>
    </message>
    <message>
        <source>Šuʿbah tilts the ā of adrā, ramā, hār and rāna. A dot below stands in place of the fatḥah.</source>
        <translation>يميل شعبة ألف أدرى ورمى وهار وران. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>Imālah in aʿmā</source>
        <translation>الإمالة في أعمى</translation>
    </message>
    <message>
        <source>Šuʿbah tilts aʿmā in the one āyah that has it twice. A dot below stands in place of the fatḥah.</source>
        <translation>يميل شعبة أعمى في الآية الوحيدة التي وردت فيها مرتين. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>Imālah of the hamza in raʾā</source>
        <translation>إمالة الهمزة في رأى</translation>
    </message>
    <message>
        <source>In raʾā the hamza and its ā are tilted. A dot below stands in place of the fatḥah.</source>
        <translation>تُمال الهمزة وألفها في رأى. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>The next word opens with hamzat al-waṣl, so the long ā is not read, and there is nothing to tilt.</source>
        <translation>الكلمة التالية مبدوءة بهمزة وصل، فتسقط الألف من اللفظ ولا يبقى ما يُمال.</translation>
    </message>
    <message>
        <source>Imālah of the rāʾ in raʾā</source>
        <translation>إمالة الراء في رأى</translation>
    </message>
    <message>
        <source>In raʾā the rāʾ is tilted too, even where the ā is not read. A dot below stands in place of the fatḥah.</source>
        <translation>تُمال الراء أيضًا في رأى، ولو سقطت الألف من اللفظ. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>Imālah in naʾā</source>
        <translation>الإمالة في نأى</translation>
    </message>
    <message>
        <source>Šuʿbah tilts naʾā in al-Isrāʾ, and not in Fuṣṣilat. The words after it tell the two apart. A dot below stands in place of the fatḥah.</source>
        <translation>يميل شعبة نأى في الإسراء دون فصلت، ويُفرَّق بين الموضعين بالكلمات التالية. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>Imālah in the opening letters</source>
        <translation>الإمالة في فواتح السور</translation>
    </message>
    <message>
        <source>The ā in the name of this opening letter is tilted. A mark below the letter shows it.</source>
        <translation>تُمال الألف في اسم هذا الحرف من الفواتح، وتدل عليها علامة تحت الحرف.</translation>
    </message>
    <message>
        <source>The opening letters</source>
        <translation>فواتح السور</translation>
    </message>
    <message>
        <source>The name of this letter has a long vowel before a vowelless consonant, so it takes the madd sign.</source>
        <translation>في اسم هذا الحرف حرف مد بعده ساكن، فتوضع عليه علامة المد.</translation>
    </message>
    <message>
        <source>This word is a listed exception, and its hāʾ has a short vowel.</source>
        <translation>هذه الكلمة من المستثنيات، وهاؤها مقصورة.</translation>
    </message>
    <message>
        <source>A final long ī that the skeleton leaves out, in yastaḥyī and waliyyī. The pronoun after a written yāʾ is here too, in malaʾihī.</source>
        <translation>ياء مدية متطرفة محذوفة من الرسم في يستحيي ووليي. ومنها صلة الضمير بعد ياء مرسومة في ملئه.</translation>
    </message>
    <message>
        <source>The yāʾ before this pronoun is silent, so the hāʾ stands between two vowels and is read with a long ī. A hamza follows.</source>
        <translation>الياء قبل هذا الضمير لا تُنطق، فتقع الهاء بين متحركين وتوصل بياء. وبعدها همزة.</translation>
    </message>
    <message>
        <source>Small yāʾ in ḥayiya</source>
        <translation>الياء الصغيرة في حيي</translation>
    </message>
    <message>
        <source>The skeleton of ḥayiya leaves out a yāʾ that is read. A small yāʾ supplies it.</source>
        <translation>حُذفت من رسم حيي ياء منطوقة، فأُلحقت ياء صغيرة.</translation>
    </message>
    <message>
        <source>The final alif of anā and lākinnā is read at a stop and dropped when reading on. The upright zero marks it.</source>
        <translation>الألف الأخيرة في أنا ولكنا تثبت وقفًا وتسقط وصلًا، وعلامتها الصفر المستطيل.</translation>
    </message>
    <message>
        <source>Išmām in ladnī and ladnihī</source>
        <translation>الإشمام في لدني ولدنه</translation>
    </message>
    <message>
        <source>The dāl has no vowel, and the lips are rounded for the ḍammah that it lost. A dot stands in place of its sukūn.</source>
        <translation>الدال ساكنة، وتُضم الشفتان إشارة إلى ضمتها المحذوفة. وتحل نقطة محل سكونها.</translation>
    </message>
    <message>
        <source>This hāʾ is no pronoun. It keeps the vowel before it audible at a stop, and is read when joining too.</source>
        <translation>هذه الهاء ليست ضميرًا، بل تبيّن الحركة قبلها عند الوقف، وتثبت في الوصل أيضًا.</translation>
    </message>
    <message>
        <source>The print has a sukūn for the fatḥah of qāla. This is probably a misprint.</source>
        <translation>في المطبوع سكون مكان فتحة قال. ولعله خطأ مطبعي.</translation>
    </message>
    <message>
        <source>The print has a sukūn here, although the letter merges into the next. This is probably a misprint.</source>
        <translation>في المطبوع سكون هنا مع أن الحرف مدغم فيما بعده. ولعله خطأ مطبعي.</translation>
    </message>
    <message>
        <source>The print has the pause sign before the small alif of this word, which then counts as a word of its own.</source>
        <translation>في المطبوع علامة الوقف قبل الألف الصغيرة لهذه الكلمة، فتُعد تلك الألف كلمة مستقلة.</translation>
    </message>
    <message>
        <source>The print has no zero on this silent alif. This is probably a misprint.</source>
        <translation>ليس في المطبوع صفر على هذه الألف الزائدة. ولعله خطأ مطبعي.</translation>
    </message>
    <message>
        <source>Hamzat al-waṣl</source>
        <translation>همزة الوصل</translation>
    </message>
    <message>
        <source>Eased hamza</source>
        <translation>تخفيف الهمز</translation>
    </message>
    <message>
        <source>A long vowel before a hamza in the same word is held for four counts.</source>
        <translation>حرف المد قبل همزة في كلمته يُمد أربع حركات.</translation>
    </message>
    <message>
        <source>Abū ʿAmr tilts the first aʿmā of the āyah that has it twice. A dot below stands in place of the fatḥah.</source>
        <translation>يميل أبو عمرو «أعمى» الأولى من الآية التي وردت فيها مرتين. وتحل نقطة تحتية محل الفتحة.</translation>
    </message>
    <message>
        <source>The long vowel of a ṣilah meets a hamza in the next word. This print gives it no madd sign, and so its two counts.</source>
        <translation>تلقى الصلة همزة في الكلمة التالية. ولا يضع هذا المصحف عليها علامة مد، فتُمد حركتين.</translation>
    </message>
    <message>
        <source>This print shows two things on the alif of waṣl: a stroke repeats the vowel that is read before it, and a dot shows the vowel with which the word would be begun.</source>
        <translation>يبيّن هذا المصحف أمرين على ألف الوصل: جرة تتبع الحركة المنطوقة قبلها، ونقطة تدل على حركة الابتداء بالكلمة.</translation>
    </message>
    <message>
        <source>A vowel is snatched: only a part of it is said. A dot stands in its place.</source>
        <translation>تُختلس الحركة فلا يُنطق إلا ببعضها. وتحل نقطة محلها.</translation>
    </message>
    <message>
        <source>In some words this reading adds a final yāʾ that the skeleton lacks. It is read when joining, and dropped at a stop.</source>
        <translation>تزيد هذه الرواية في بعض الكلمات ياء متطرفة ليست في الرسم، تثبت وصلًا وتُحذف وقفًا.</translation>
    </message>
    <message>
        <source>This print has one pause sign, a small ṣād for ṣah. It marks a place to stop.</source>
        <translation>في هذا المصحف علامة وقف واحدة، وهي صاد صغيرة من صه، تدل على موضع الوقف.</translation>
    </message>
    <message>
        <source>What eases the first hamza of a word, or its last, holds only when the two words are joined. At a start or a stop the hamza is said in full.</source>
        <translation>تغيير الهمزة بين كلمتين إنما يكون في الوصل، فإذا ابتُدئ بها أو وُقف عليها حُقِّقت.</translation>
    </message>
    <message>
        <source>Of two hamzas with the same vowel, at the end of one word and the start of the next, the first is dropped when they are joined.</source>
        <translation>إذا التقت همزتان متفقتان من كلمتين أُسقطت الأولى وصلا.</translation>
    </message>
    <message>
        <source>A hamza gives its vowel to the vowelless consonant before it, and is dropped. This reading does so in a few words.</source>
        <translation>تُنقل حركة الهمزة إلى الساكن قبلها وتُحذف، وذلك في كلمات معدودة في هذه الرواية.</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 168</source>
        <translation>الشاطبية 168</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 169</source>
        <translation>الشاطبية 169</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 521</source>
        <translation>الشاطبية 521</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 447-448, 773-774</source>
        <translation>الشاطبية 447-448، 773-774</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 183, 209, 213</source>
        <translation>الشاطبية 183، 209، 213</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 206, 211-216</source>
        <translation>الشاطبية 206، 211-216</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 536, 748</source>
        <translation>الشاطبية 536، 748</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 420-422</source>
        <translation>الشاطبية 420-422</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 212</source>
        <translation>الشاطبية 212</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 202-204</source>
        <translation>الشاطبية 202-204</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 229-234</source>
        <translation>الشاطبية 229-234</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 748, 988</source>
        <translation>الشاطبية 748، 988</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 612</source>
        <translation>الشاطبية 612</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 230-231</source>
        <translation>الشاطبية 230-231</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 323</source>
        <translation>الشاطبية 323</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 176, 413</source>
        <translation>الشاطبية 176، 413</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 192, 229</source>
        <translation>الشاطبية 192، 229</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 160-163</source>
        <translation>الشاطبية 160-163</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 495-497</source>
        <translation>الشاطبية 495-497</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 113-114</source>
        <translation>الشاطبية 113-114</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 422</source>
        <translation>الشاطبية 422</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 211-212</source>
        <translation>الشاطبية 211-212</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 208</source>
        <translation>الشاطبية 208</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 169-170</source>
        <translation>الشاطبية 169-170</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 183, 199</source>
        <translation>الشاطبية 183، 199</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 229, 234</source>
        <translation>الشاطبية 229، 234</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 111</source>
        <translation>الشاطبية 111</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 450</source>
        <translation>الشاطبية 450</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 163</source>
        <translation>الشاطبية 163</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 284-285</source>
        <translation>الشاطبية 284-285</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 546</source>
        <translation>الشاطبية 546</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 862</source>
        <translation>الشاطبية 862</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 205</source>
        <translation>الشاطبية 205</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 436</source>
        <translation>الشاطبية 436</translation>
    </message>
    <message>
        <source>none, so this is unchecked</source>
        <translation>لا مصدر، فلم يُراجَع هذا</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 231-233</source>
        <translation>الشاطبية 231-233</translation>
    </message>
    <message>
        <source>Waṣl that is begun with i</source>
        <translation>وصل يُبتدأ بالكسر</translation>
    </message>
    <message>
        <source>A dot below the alif shows that the word would be begun with i.</source>
        <translation>النقطة تحت الألف تدل على الابتداء بالكسر.</translation>
    </message>
    <message>
        <source>Waṣl after a prefix</source>
        <translation>الوصل بعد حرف سابق</translation>
    </message>
    <message>
        <source>After a prefix the alif of waṣl is never read, and this print leaves it bare.</source>
        <translation>ألف الوصل لا تُنطق أبدًا بعد حرف متصل بها، ويتركها هذا المصحف عارية.</translation>
    </message>
    <message>
        <source>Waṣl that is begun with u</source>
        <translation>وصل يُبتدأ بالضم</translation>
    </message>
    <message>
        <source>The third letter of this verb has a ḍammah, so it would be begun with u. A dot in the middle of the alif shows that.</source>
        <translation>ثالث هذا الفعل مضموم، فيُبتدأ بالضم. وتدل على ذلك نقطة في وسط الألف.</translation>
    </message>
    <message>
        <source>This ḍammah comes from the ending, and is not the word&apos;s own. So it is begun with i.</source>
        <translation>هذه الضمة عارضة من آخر الكلمة وليست أصلية، فيُبتدأ بالكسر.</translation>
    </message>
    <message>
        <source>Waṣl that is begun with a</source>
        <translation>وصل يُبتدأ بالفتح</translation>
    </message>
    <message>
        <source>The article is begun with a. A dot above the alif shows that.</source>
        <translation>يُبتدأ بأداة التعريف بالفتح. وتدل على ذلك نقطة فوق الألف.</translation>
    </message>
    <message>
        <source>This word is a verb: its lām belongs to the root and is no article, so it is begun with i.</source>
        <translation>هذه الكلمة فعل، ولامها أصلية وليست للتعريف، فيُبتدأ بالكسر.</translation>
    </message>
    <message>
        <source>Waṣl after a tanwīn</source>
        <translation>الوصل بعد التنوين</translation>
    </message>
    <message>
        <source>The n of a tanwīn takes a kasrah to join the next word, and the stroke on the alif shows it.</source>
        <translation>تُكسر نون التنوين لوصلها بالكلمة التالية، وتدل على ذلك جرة الألف.</translation>
    </message>
    <message>
        <source>Waṣl with u after a tanwīn</source>
        <translation>الوصل بالضم بعد التنوين</translation>
    </message>
    <message>
        <source>Before a verb that is begun with u, the n of a tanwīn takes a ḍammah. The stroke on the alif shows it.</source>
        <translation>تُضم نون التنوين قبل فعل يُبتدأ بالضم، وتدل على ذلك جرة الألف.</translation>
    </message>
    <message>
        <source>Waṣl in ʿādan l-ūlā</source>
        <translation>الوصل في عادًا الأولى</translation>
    </message>
    <message>
        <source>The n of this tanwīn merges into the lām after the alif, and so takes no kasrah. The stroke on the alif repeats its a.</source>
        <translation>تُدغم نون هذا التنوين في اللام بعد الألف فلا تُكسر، وتتبع جرة الألف فتحته.</translation>
    </message>
    <message>
        <source>The vowel before waṣl</source>
        <translation>الحركة قبل الوصل</translation>
    </message>
    <message>
        <source>The stroke on the alif repeats the last vowel that is read before it, even across the end of an āyah.</source>
        <translation>تتبع جرة الألف آخر حركة منطوقة قبلها، ولو كانت في الآية السابقة.</translation>
    </message>
    <message>
        <source>Waṣl after the opening letter mīm</source>
        <translation>الوصل بعد ميم الفواتح</translation>
    </message>
    <message>
        <source>The name of the letter mīm takes a fatḥah to join the name Allāh, and the stroke on the alif shows it.</source>
        <translation>يُفتح آخر اسم الميم لوصله بلفظ الجلالة، وتدل على ذلك جرة الألف.</translation>
    </message>
    <message>
        <source>Hamza with a, after a hamza with u or i</source>
        <translation>همزة مفتوحة بعد همزة مضمومة أو مكسورة</translation>
    </message>
    <message>
        <source>Two hamzas meet across two words. The second becomes a wāw after a ḍammah, or a yāʾ after a kasrah. A dot stands in its place.</source>
        <translation>تلتقي همزتان من كلمتين. تُبدل الثانية واوًا بعد الضمة أو ياءً بعد الكسرة. وتحل نقطة محلها.</translation>
    </message>
    <message>
        <source>Hamza with i, after a hamza with u</source>
        <translation>همزة مكسورة بعد همزة مضمومة</translation>
    </message>
    <message>
        <source>Two hamzas meet across two words. The second becomes a wāw with a kasrah, or is softened. A dot stands in its place.</source>
        <translation>تلتقي همزتان من كلمتين. تُبدل الثانية واوًا مكسورة أو تُسهَّل. وتحل نقطة محلها.</translation>
    </message>
    <message>
        <source>Hamza with i, after a hamza with a</source>
        <translation>همزة مكسورة بعد همزة مفتوحة</translation>
    </message>
    <message>
        <source>Two hamzas meet across two words. The second is softened, and a dot stands in its place.</source>
        <translation>تلتقي همزتان من كلمتين. تُسهَّل الثانية. وتحل نقطة محلها.</translation>
    </message>
    <message>
        <source>The asking hamza before ʾā</source>
        <translation>همزة الاستفهام قبل همزة ممدودة</translation>
    </message>
    <message>
        <source>A hamza with a long ā follows the asking hamza. It is softened, and a dot stands in its place.</source>
        <translation>تلي همزةَ الاستفهام همزةٌ بعدها ألف، فتُسهَّل. وتحل نقطة محلها.</translation>
    </message>
    <message>
        <source>Išmām in sīʾa and sīʾat</source>
        <translation>الإشمام في سيء وسيئت</translation>
    </message>
    <message>
        <source>The first vowel begins as u and ends as i. A dot stands in place of the kasrah.</source>
        <translation>تبدأ الحركة الأولى ضمة وتنتهي كسرة. وتحل نقطة محل الكسرة.</translation>
    </message>
    <message>
        <source>Tashīl in aʾimmah</source>
        <translation>التسهيل في أئمة</translation>
    </message>
    <message>
        <source>The second hamza is softened. The print shows it with a dot in one place only.</source>
        <translation>تُسهَّل الهمزة الثانية. ولا يبيّن المطبوع ذلك بنقطة إلا في موضع واحد.</translation>
    </message>
    <message>
        <source>Hamza with ā, after a hamza with i</source>
        <translation>همزة ممدودة بعد همزة مكسورة</translation>
    </message>
    <message>
        <source>Two hamzas meet across two words. The second becomes a yāʾ, and a dot stands in its place.</source>
        <translation>تلتقي همزتان من كلمتين. تُبدل الثانية ياءً. وتحل نقطة محلها.</translation>
    </message>
    <message>
        <source>Hamza with a, after the asking hamza</source>
        <translation>همزة مفتوحة بعد همزة الاستفهام</translation>
    </message>
    <message>
        <source>Two hamzas meet in one word, with a small alif between them. The second is softened, and a dot stands in its place.</source>
        <translation>تلتقي همزتان في كلمة وبينهما ألف صغيرة، فتُسهَّل الثانية. وتحل نقطة محلها.</translation>
    </message>
    <message>
        <source>Iḫtilās in niʿimmā</source>
        <translation>الاختلاس في نعما</translation>
    </message>
    <message>
        <source>The kasrah of the ʿayn is snatched. A dot stands in place of the snatched vowel.</source>
        <translation>تُختلس كسرة العين. وتحل نقطة محل الحركة المختلسة.</translation>
    </message>
    <message>
        <source>Iḫtilās in yahaddī and yaḫaṣṣimūn</source>
        <translation>الاختلاس في يهدي ويخصمون</translation>
    </message>
    <message>
        <source>The fatḥah before the doubled letter is snatched. A dot stands in place of the snatched vowel.</source>
        <translation>تُختلس الفتحة قبل الحرف المشدد. وتحل نقطة محل الحركة المختلسة.</translation>
    </message>
    <message>
        <source>Iḫtilās in taʿaddū</source>
        <translation>الاختلاس في تعدوا</translation>
    </message>
    <message>
        <source>Hamza with i, after the asking hamza</source>
        <translation>همزة مكسورة بعد همزة الاستفهام</translation>
    </message>
    <message>
        <source>Two hamzas meet in one word. The second has no seat; it is softened, and a dot stands in its place.</source>
        <translation>تلتقي همزتان في كلمة، ولا صورة للثانية، فتُسهَّل. وتحل نقطة محلها.</translation>
    </message>
    <message>
        <source>Hamza with u, after the asking hamza</source>
        <translation>همزة مضمومة بعد همزة الاستفهام</translation>
    </message>
    <message>
        <source>Tashīl in a-ʾunabbiʾukum</source>
        <translation>التسهيل في أؤنبئكم</translation>
    </message>
    <message>
        <source>The second hamza is softened, and a dot stands in its place.</source>
        <translation>تُسهَّل الهمزة الثانية. وتحل نقطة محلها.</translation>
    </message>
    <message>
        <source>Tashīl in a-raʾayta</source>
        <translation>التسهيل في أرأيت</translation>
    </message>
    <message>
        <source>After the asking hamza, the hamza of raʾayta is softened. A dot on a small alif stands in its place.</source>
        <translation>تُسهَّل همزة رأيت بعد همزة الاستفهام. وتحل محلها نقطة على ألف صغيرة.</translation>
    </message>
    <message>
        <source>Hamza with i, before a hamza with i</source>
        <translation>همزة مكسورة قبل همزة مكسورة</translation>
    </message>
    <message>
        <source>Two hamzas with the same vowel meet across two words. The first is softened, and a dot stands in its place.</source>
        <translation>تلتقي همزتان متفقتان في الحركة من كلمتين، فتُسهَّل الأولى. وتحل نقطة محلها.</translation>
    </message>
    <message>
        <source>Hamza with u, before a hamza with u</source>
        <translation>همزة مضمومة قبل همزة مضمومة</translation>
    </message>
    <message>
        <source>Hamza with u, after a hamza with a</source>
        <translation>همزة مضمومة بعد همزة مفتوحة</translation>
    </message>
    <message>
        <source>A partial idġām: the nūn merges into the wāw or yāʾ of the next word, but its nasal hum remains. This print keeps the sukūn for the hum, and gives the next letter a šaddah.</source>
        <translation>إدغام ناقص: تُدغم النون في واو الكلمة التالية أو يائها وتبقى غنتها. ويُبقي هذا المصحف السكون للغنة، ويشدد الحرف التالي.</translation>
    </message>
    <message>
        <source>The tanwīn of ʿādan l-ūlā</source>
        <translation>تنوين عادًا الأولى</translation>
    </message>
    <message>
        <source>The hamza of al-ūlā gives its vowel to the lām and is dropped. The tanwīn before it then merges into that lām.</source>
        <translation>تُنقل حركة همزة الأولى إلى اللام وتُحذف الهمزة، ثم يُدغم التنوين قبلها في تلك اللام.</translation>
    </message>
    <message>
        <source>The ṭāʾ merges into the tāʾ but keeps its emphasis. This print keeps the sukūn for the emphasis, and gives the tāʾ a šaddah.</source>
        <translation>تُدغم الطاء في التاء ويبقى إطباقها. ويُبقي هذا المصحف السكون للإطباق، ويشدد التاء.</translation>
    </message>
    <message>
        <source>Imālah in hār</source>
        <translation>الإمالة في هار</translation>
    </message>
    <message>
        <source>This is the one word whose ā Qālūn tilts. A dot below stands in place of the fatḥah.</source>
        <translation>هذه هي الكلمة الوحيدة التي يميل قالون ألفها. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>Long vowel before hamza in one word</source>
        <translation>حرف المد قبل الهمزة في كلمة واحدة</translation>
    </message>
    <message>
        <source>The yā of calling, or the hā of pointing, is a word of its own although it is written joined. This print does not lengthen it before a hamza.</source>
        <translation>يا النداء وها التنبيه كلمة مستقلة وإن وُصلت في الرسم، ولا يمدها هذا المصحف قبل الهمزة.</translation>
    </message>
    <message>
        <source>This small alif only parts two hamzas. It has its two counts, and no madd sign.</source>
        <translation>هذه الألف الصغيرة للفصل بين الهمزتين فحسب، فتُمد حركتين بلا علامة مد.</translation>
    </message>
    <message>
        <source>This alif is a hamzat al-waṣl after a prefix. It is not read, so there is no madd.</source>
        <translation>هذه الألف همزة وصل بعد حرف متصل بها. وهي لا تُنطق، فلا مد.</translation>
    </message>
    <message>
        <source>Long ī under its hamza</source>
        <translation>الياء المدية تحت همزتها</translation>
    </message>
    <message>
        <source>In three words the hamza is written on the yāʾ of the long ī before it. That yāʾ takes the madd sign.</source>
        <translation>رُسمت الهمزة في ثلاث كلمات على الياء المدية التي قبلها، فتوضع علامة المد على تلك الياء.</translation>
    </message>
    <message>
        <source>Long ā in maḥyāy</source>
        <translation>ألف محياي</translation>
    </message>
    <message>
        <source>The yāʾ after this long ā has no vowel, so the ā is held longer and takes the madd sign.</source>
        <translation>الياء بعد هذه الألف ساكنة، فتُمد الألف وتوضع عليها علامة المد.</translation>
    </message>
    <message>
        <source>Long ā in ā-lāna</source>
        <translation>ألف آلان</translation>
    </message>
    <message>
        <source>The lām after this long ā has only a borrowed vowel, so the ā may be held longer and takes the madd sign.</source>
        <translation>حركة اللام بعد هذه الألف عارضة، فيجوز مد الألف وتوضع عليها علامة المد.</translation>
    </message>
    <message>
        <source>This word is a listed exception: Qālūn reads its hāʾ with a short vowel.</source>
        <translation>هذه الكلمة من المستثنيات: يقرأ قالون هاءها بالقصر.</translation>
    </message>
    <message>
        <source>Small yāʾ on a connecting stroke</source>
        <translation>الياء الصغيرة على مطة</translation>
    </message>
    <message>
        <source>The skeleton leaves out the long ī of the plural ending. A small yāʾ supplies it, which the print sets on a stroke in two places.</source>
        <translation>حُذفت ياء الجمع من الرسم، فأُلحقت ياء صغيرة يضعها المطبوع على مطة في موضعين.</translation>
    </message>
    <message>
        <source>Added final yāʾ</source>
        <translation>الياء الزائدة</translation>
    </message>
    <message>
        <source>This reading adds a final yāʾ that the skeleton lacks, and reads it when joining. A small yāʾ supplies it.</source>
        <translation>تزيد هذه الرواية ياء متطرفة ليست في الرسم وتثبتها وصلًا، فأُلحقت ياء صغيرة.</translation>
    </message>
    <message>
        <source>The next word opens with hamzat al-waṣl, so the long ī is not read and no small yāʾ is written.</source>
        <translation>الكلمة التالية مبدوءة بهمزة وصل، فتسقط الياء من اللفظ ولا تُلحق ياء صغيرة.</translation>
    </message>
    <message>
        <source>This reading adds the yāʾ to the same word in another place, and not here.</source>
        <translation>تزيد هذه الرواية الياء في الكلمة نفسها في موضع آخر، لا هنا.</translation>
    </message>
    <message>
        <source>The yāʾ after the hamza of malaʾihi, nabaʾi, a-fa-ʾin and a few more is written but never read. The rounded zero marks it.</source>
        <translation>الياء بعد الهمزة في ملئه ونبإ وأفإن وكلمات قليلة أخرى تُرسم ولا تُنطق، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>This yāʾ is the pronoun of the first person, and is read.</source>
        <translation>هذه ياء المتكلم، وهي منطوقة.</translation>
    </message>
    <message>
        <source>The name of this letter ends in a vowelless nūn, which is kept clear before the wāw that follows.</source>
        <translation>اسم هذا الحرف ينتهي بنون ساكنة، وتُظهَر عند الواو بعدها.</translation>
    </message>
    <message>
        <source>The ṭāʾ merges into the tāʾ and is not released, so there is no qalqalah. Its sukūn only shows that it stays heavy.</source>
        <translation>تُدغَم الطاء في التاء فلا قلقلة فيها، وسكونها علامة على بقاء إطباقها.</translation>
    </message>
    <message>
        <source>The n of the tanwīn would meet a vowelless consonant, so it takes a helping vowel.</source>
        <translation>تلتقي نون التنوين بساكن، فتُحرَّك بحركة عارضة.</translation>
    </message>
    <message>
        <source>The ending of the plural has no vowel of its own. It takes this vowel so as not to meet another vowelless consonant.</source>
        <translation>علامة الجمع ساكنة في الأصل، وحُرِّكت بهذه الحركة لئلا يلتقي ساكنان.</translation>
    </message>
    <message>
        <source>The last letter of this word has no vowel of its own. It takes this vowel so as not to meet another vowelless consonant.</source>
        <translation>آخر هذه الكلمة ساكن في الأصل، وحُرِّك بهذه الحركة لئلا يلتقي ساكنان.</translation>
    </message>
    <message>
        <source>In place of merging the two hāʾs, as this print does, one may make a sakt between them.</source>
        <translation>يجوز السكت بين الهاءين بدل إدغامهما الذي ضُبط عليه هذا المصحف.</translation>
    </message>
    <message>
        <source>The sign of an eighth</source>
        <translation>علامة الثمن</translation>
    </message>
    <message>
        <source>An eighth of a ḥizb begins with this word. It does not affect the recitation.</source>
        <translation>يبدأ بهذه الكلمة ثمن حزب، ولا أثر لذلك في التلاوة.</translation>
    </message>
    <message>
        <source>The pause sign ṣah</source>
        <translation>علامة الوقف صه</translation>
    </message>
    <message>
        <source>The reciter stops on this word.</source>
        <translation>يقف القارئ على هذه الكلمة.</translation>
    </message>
    <message>
        <source>Helping u on a tanwīn</source>
        <translation>ضم التنوين لالتقاء الساكنين</translation>
    </message>
    <message>
        <source>The n of the tanwīn would meet a vowelless consonant. It takes u, as the verb would at a start.</source>
        <translation>تلتقي نون التنوين بساكن، فتُضم كما تُضم همزة الفعل عند الابتداء به.</translation>
    </message>
    <message>
        <source>Added yāʾ at a stop</source>
        <translation>الياء الزائدة في الوقف</translation>
    </message>
    <message>
        <source>The added yāʾ is read only when joining. At a stop it is dropped with its kasrah, and the letter before it is the last.</source>
        <translation>تثبت الياء الزائدة وصلا فقط، فتُحذف وقفا مع كسرتها ويوقف على الحرف الذي قبلها.</translation>
    </message>
    <message>
        <source>Starting on an eased hamza with ā</source>
        <translation>الابتداء بهمزة مغيَّرة بعدها ألف</translation>
    </message>
    <message>
        <source>Without the word before, the hamza is said in full.</source>
        <translation>إذا لم توصل بما قبلها حُقِّقت الهمزة.</translation>
    </message>
    <message>
        <source>Starting on an eased hamza with a</source>
        <translation>الابتداء بهمزة مغيَّرة مفتوحة</translation>
    </message>
    <message>
        <source>Starting on an eased hamza with i</source>
        <translation>الابتداء بهمزة مغيَّرة مكسورة</translation>
    </message>
    <message>
        <source>Starting on an eased hamza with u</source>
        <translation>الابتداء بهمزة مغيَّرة مضمومة</translation>
    </message>
    <message>
        <source>It may also be softened towards a yāʾ, in place of the wāw.</source>
        <translation>ويجوز تسهيلها بين الهمزة والياء بدل إبدالها واوا.</translation>
    </message>
    <message>
        <source>The first of two hamzas, dropped</source>
        <translation>الهمزة الأولى الساقطة</translation>
    </message>
    <message>
        <source>This word ends in a hamza, which is neither said nor printed before the hamza of the next word.</source>
        <translation>آخر هذه الكلمة همزة، لا تُنطق ولا تُكتب قبل همزة الكلمة التالية.</translation>
    </message>
    <message>
        <source>Long vowel before a dropped or softened hamza</source>
        <translation>حرف مد قبل همزة ساقطة أو مسهَّلة</translation>
    </message>
    <message>
        <source>The hamza that lengthens this vowel is dropped or softened. So it may be held longer, or have its natural two counts.</source>
        <translation>الهمزة التي هي سبب المد ساقطة أو مسهَّلة، فيجوز المد والقصر.</translation>
    </message>
    <message>
        <source>Stopping on a dropped or softened hamza</source>
        <translation>الوقف على همزة ساقطة أو مسهَّلة</translation>
    </message>
    <message>
        <source>Without the next word, the last hamza is said in full.</source>
        <translation>إذا لم توصل بما بعدها حُقِّقت الهمزة الأخيرة.</translation>
    </message>
    <message>
        <source>Long vowel before the hamza of the next word</source>
        <translation>حرف مد قبل همزة الكلمة التالية</translation>
    </message>
    <message>
        <source>A long vowel ends this word and a hamza opens the next. This print gives it no madd sign.</source>
        <translation>حرف مد في آخر الكلمة بعده همزة في أول التالية، ولا يضع له هذا المصحف علامة المد.</translation>
    </message>
    <message>
        <source>The joined yā or hā before a hamza</source>
        <translation>يا النداء أو ها التنبيه قبل همزة</translation>
    </message>
    <message>
        <source>The last alif of anā and lākinnā</source>
        <translation>ألف «أنا» و«لكنا»</translation>
    </message>
    <message>
        <source>This alif is read at a stop and dropped when reading on. This print gives it no sign.</source>
        <translation>تثبت هذه الألف وقفا وتسقط وصلا، ولا علامة لها في هذا المصحف.</translation>
    </message>
    <message>
        <source>The second hamza is softened, although this print gives it no dot.</source>
        <translation>تُسهَّل الهمزة الثانية وإن لم يضع لها هذا المصحف نقطة.</translation>
    </message>
    <message>
        <source>A naql that is part of the word</source>
        <translation>نقل ثابت في الكلمة</translation>
    </message>
    <message>
        <source>A hamza has given its vowel to this consonant, and is neither said nor written.</source>
        <translation>نُقلت حركة الهمزة إلى هذا الحرف، فلا تُنطق الهمزة ولا تُكتب.</translation>
    </message>
    <message>
        <source>The plural mīm with a ṣilah</source>
        <translation>صلة ميم الجمع</translation>
    </message>
    <message>
        <source>In place of its sukūn, the mīm of the plural may take a ḍammah and a long ū. A reciter keeps to one of the two ways.</source>
        <translation>يجوز في ميم الجمع الضم مع الصلة بدل الإسكان، ويلتزم القارئ أحد الوجهين.</translation>
    </message>
    <message>
        <source>Anā before a hamza with i</source>
        <translation>«أنا» قبل همزة مكسورة</translation>
    </message>
    <message>
        <source>Its last alif may also be read when joining, as a munfaṣil.</source>
        <translation>ويجوز إثبات ألفها وصلا فتكون مدا منفصلا.</translation>
    </message>
    <message>
        <source>Starting on huwa after ṯumma</source>
        <translation>الابتداء بـ«هو» بعد «ثم»</translation>
    </message>
    <message>
        <source>No word can be begun on a vowelless letter, so this hāʾ takes back its ḍammah.</source>
        <translation>لا يُبتدأ بساكن، فتعود إلى الهاء ضمتها.</translation>
    </message>
    <message>
        <source>The hāʾ of yaʾtihi</source>
        <translation>هاء «يأته»</translation>
    </message>
    <message>
        <source>The hāʾ may also have a ṣilah here.</source>
        <translation>ويجوز في الهاء هنا الصلة.</translation>
    </message>
    <message>
        <source>Irkab maʿanā and yalhaṯ ḏālika</source>
        <translation>«اركب معنا» و«يلهث ذلك»</translation>
    </message>
    <message>
        <source>It may be merged into the next letter, or kept clear.</source>
        <translation>يجوز إدغامه في الحرف التالي وإظهاره.</translation>
    </message>
    <message>
        <source>At-tawrāh</source>
        <translation>«التوراة»</translation>
    </message>
    <message>
        <source>Its ā may also be tilted halfway (taqlīl), and the rāʾ is then light.</source>
        <translation>ويجوز تقليل ألفها، فترقَّق الراء.</translation>
    </message>
    <message>
        <source>Li-ʾahaba</source>
        <translation>«لأهب»</translation>
    </message>
    <message>
        <source>The hamza may also be read as a yāʾ.</source>
        <translation>ويجوز أن تُقرأ الهمزة ياء.</translation>
    </message>
    <message>
        <source>Bi-s-sūʾi illā</source>
        <translation>«بالسوء إلا»</translation>
    </message>
    <message>
        <source>The first hamza is changed into a wāw and merged, as shown. It may also be softened. At a stop it is said in full.</source>
        <translation>أُبدلت الهمزة الأولى واوا وأُدغمت كما ضُبطت، ويجوز تسهيلها. وتُحقَّق وقفا.</translation>
    </message>
    <message>
        <source>Ad-dāʿi iḏā daʿāni</source>
        <translation>«الداع إذا دعان»</translation>
    </message>
    <message>
        <source>These two words may also have an added yāʾ when joining. It is better left out.</source>
        <translation>ويجوز إثبات الياء الزائدة وصلا في هاتين الكلمتين، وحذفها أولى.</translation>
    </message>
    <message>
        <source>A snatched vowel as a sukūn</source>
        <translation>إسكان الحرف المختلَس</translation>
    </message>
    <message>
        <source>The letter may also have a sukūn in place of its snatched vowel.</source>
        <translation>ويجوز إسكان الحرف بدل اختلاس حركته.</translation>
    </message>
    <message>
        <source>Starting on al-ūlā</source>
        <translation>الابتداء بـ«الأولى»</translation>
    </message>
    <message>
        <source>It is best begun al-ʾūlā, without naql, as shown. One may also begin aluʾlā or luʾlā.</source>
        <translation>الأولى الابتداء بالأصل بلا نقل كما هو مبيَّن، ويجوز «اَلُؤلى» و«لُؤلى».</translation>
    </message>
    <message>
        <source>Badal 2, fatḥ, līn 4</source>
        <translation>البدل 2، الفتح، اللين 4</translation>
    </message>
    <message>
        <source>Badal 4, taqlīl, līn 4</source>
        <translation>البدل 4، التقليل، اللين 4</translation>
    </message>
    <message>
        <source>Badal 6, fatḥ, līn 4</source>
        <translation>البدل 6، الفتح، اللين 4</translation>
    </message>
    <message>
        <source>Badal 6, fatḥ, līn 6</source>
        <translation>البدل 6، الفتح، اللين 6</translation>
    </message>
    <message>
        <source>Badal 6, taqlīl, līn 4</source>
        <translation>البدل 6، التقليل، اللين 4</translation>
    </message>
    <message>
        <source>Badal 6, taqlīl, līn 6</source>
        <translation>البدل 6، التقليل، اللين 6</translation>
    </message>
    <message>
        <source>The print has a ḍammah on this alif, where it has a dot in all like places.</source>
        <translation>في المطبوع ضمة على هذه الألف، وفي نظائرها كلها نقطة.</translation>
    </message>
    <message>
        <source>The print has no small mīm for the iqlāb of this tanwīn. This is probably a misprint.</source>
        <translation>ليس في المطبوع ميم صغيرة لإقلاب هذا التنوين. ولعله خطأ مطبعي.</translation>
    </message>
    <message>
        <source>Naql</source>
        <translation>النقل</translation>
    </message>
    <message>
        <source>A long vowel before a hamza in the same word is held for six counts.</source>
        <translation>حرف المد قبل همزة في كلمته يُمد ست حركات.</translation>
    </message>
    <message>
        <source>A long vowel that ends a word is held for six counts when the next word opens with a hamza. At a stop it has its natural two.</source>
        <translation>حرف المد في آخر الكلمة يُمد ست حركات إذا بدأت الكلمة التالية بهمزة. وعند الوقف يُمد حركتين.</translation>
    </message>
    <message>
        <source>The long vowel of a ṣilah is held for six counts when the next word opens with a hamza. At a stop it is dropped.</source>
        <translation>تُمد الصلة ست حركات إذا بدأت الكلمة التالية بهمزة، وتُحذف عند الوقف.</translation>
    </message>
    <message>
        <source>A hamza that opens a word gives its vowel to the vowelless consonant or the tanwīn before it, and is dropped. So it is after the article too.</source>
        <translation>تُنقل حركة الهمزة في أول الكلمة إلى الساكن أو التنوين قبلها، وتُحذف الهمزة. وكذلك بعد لام التعريف.</translation>
    </message>
    <message>
        <source>Before a hamza, the mīm of the plural takes a long ū of six counts. At a stop it has no vowel.</source>
        <translation>توصل ميم الجمع قبل الهمزة بواو تُمد ست حركات، وتسكن عند الوقف.</translation>
    </message>
    <message>
        <source>A long ā is tilted halfway, to a sound between ā and the ē of imālah.</source>
        <translation>تُقلَّل الألف، فتُنطق بين الفتح والإمالة الكبرى.</translation>
    </message>
    <message>
        <source>Hamza with a, after a ḍammah</source>
        <translation>همزة مفتوحة بعد ضمة</translation>
    </message>
    <message>
        <source>Some feminine nouns are written with an open tāʾ in some places. This reading stops on them with a t.</source>
        <translation>رُسمت بعض الأسماء المؤنثة بالتاء المبسوطة في بعض المواضع، ويوقف عليها في هذه الرواية بالتاء.</translation>
    </message>
    <message>
        <source>Seven words end in a vowelless hāʾ that serves a stop. It is read whether one stops or not.</source>
        <translation>سبع كلمات تنتهي بهاء ساكنة للوقف، وتُقرأ وصلا ووقفا.</translation>
    </message>
    <message>
        <source>Rāʾ is light with i or a tilted vowel, and when it is vowelless after a kasrah of its own word. At a stop it is light after a vowelless yāʾ or a tilted ā too.</source>
        <translation>ترقَّق الراء مكسورةً أو ممالة، وساكنةً بعد كسرة من كلمتها. وترقَّق وقفا بعد الياء الساكنة والألف الممالة أيضا.</translation>
    </message>
    <message>
        <source>A hamza is changed into a wāw, a yāʾ or a long vowel, to go with the vowel before it.</source>
        <translation>تُبدَل الهمزة واوا أو ياء أو حرف مد، بحسب حركة ما قبلها.</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 376-378</source>
        <translation>الشاطبية 376-378</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 349, 355-357</source>
        <translation>الشاطبية 349، 355-357</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 223</source>
        <translation>الشاطبية 223</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 283</source>
        <translation>الشاطبية 283</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 309, 320, 323, 740</source>
        <translation>الشاطبية 309، 320، 323، 740</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 309-310</source>
        <translation>الشاطبية 309-310</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 646-648</source>
        <translation>الشاطبية 646-648</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 312</source>
        <translation>الشاطبية 312</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 738-740</source>
        <translation>الشاطبية 738-740</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 719</source>
        <translation>الشاطبية 719</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 830-831</source>
        <translation>الشاطبية 830-831</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 832, 846-847</source>
        <translation>الشاطبية 832، 846-847</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 168, 176</source>
        <translation>الشاطبية 168، 176</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 855-857</source>
        <translation>الشاطبية 855-857</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 356-357</source>
        <translation>الشاطبية 356-357</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 234</source>
        <translation>الشاطبية 234</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 281</source>
        <translation>الشاطبية 281</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 309</source>
        <translation>الشاطبية 309</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 648-649</source>
        <translation>الشاطبية 648-649</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 536</source>
        <translation>الشاطبية 536</translation>
    </message>
    <message>
        <source>The nūn of an opening letter, merged</source>
        <translation>إدغام نون الحرف المقطَّع</translation>
    </message>
    <message>
        <source>The name of this letter ends in a vowelless nūn, which merges into the wāw that follows, with a hum.</source>
        <translation>اسم هذا الحرف ينتهي بنون ساكنة، وتُدغَم في الواو بعدها بغنة.</translation>
    </message>
    <message>
        <source>A tilt that returns at a stop</source>
        <translation>إمالة تعود في الوقف</translation>
    </message>
    <message>
        <source>A tanwīn or a hamzat al-waṣl hides this ā when joining. At a stop it is read, and tilted.</source>
        <translation>يُسقط التنوين أو همزة الوصل هذه الألف وصلا، فإذا وُقف عليها ثبتت وأُميلت.</translation>
    </message>
    <message>
        <source>The ā of raʾā at a stop</source>
        <translation>ألف «رأى» في الوقف</translation>
    </message>
    <message>
        <source>Ītūnī or ātūnī</source>
        <translation>«ائتوني» أو «آتوني»</translation>
    </message>
    <message>
        <source>Here it may also be read ātūnī, with a full hamza and a long ā.</source>
        <translation>ويجوز هنا «آتوني» بهمزة قطع ومد.</translation>
    </message>
    <message>
        <source>Niʿmmā with a snatched kasrah</source>
        <translation>اختلاس كسرة «نعما»</translation>
    </message>
    <message>
        <source>The ʿayn may have a snatched kasrah in place of its sukūn.</source>
        <translation>يجوز في العين اختلاس الكسرة بدل الإسكان.</translation>
    </message>
    <message>
        <source>A vowelless hamza as a long vowel</source>
        <translation>إبدال الهمزة الساكنة حرف مد</translation>
    </message>
    <message>
        <source>This long vowel stands for a vowelless hamza, which other readings say.</source>
        <translation>حرف المد هذا مبدل من همزة ساكنة يحققها غيره من القراء.</translation>
    </message>
    <message>
        <source>Munfaṣil 2, plural mīm with sukūn</source>
        <translation>المنفصل حركتان، وإسكان ميم الجمع</translation>
    </message>
    <message>
        <source>Munfaṣil 2, plural mīm with ṣilah</source>
        <translation>المنفصل حركتان، وصلة ميم الجمع</translation>
    </message>
    <message>
        <source>Munfaṣil 4, plural mīm with sukūn</source>
        <translation>المنفصل 4 حركات، وإسكان ميم الجمع</translation>
    </message>
    <message>
        <source>Munfaṣil 4, plural mīm with ṣilah</source>
        <translation>المنفصل 4 حركات، وصلة ميم الجمع</translation>
    </message>
    <message>
        <source>Madd 4</source>
        <translation>مد 4</translation>
    </message>
    <message>
        <source>Tashīl</source>
        <translation>تسهيل</translation>
    </message>
    <message>
        <source>Before the hamza of the next word, a long vowel is held for two counts or for four. This print marks the shorter way.</source>
        <translation>يُمد حرف المد قبل همزة الكلمة التالية حركتين أو أربعا، وضُبط هذا المصحف على القصر.</translation>
    </message>
    <message>
        <source>Before the hamza of the next word, a ṣilah is held for two counts or for four. This print marks the shorter way.</source>
        <translation>تُمد الصلة قبل همزة الكلمة التالية حركتين أو أربعا، وضُبط هذا المصحف على القصر.</translation>
    </message>
    <message>
        <source>The last alif of anā and lākinnā is read only at a stop. Before a hamza with a or u, that of anā is read when joining too.</source>
        <translation>ألف «أنا» و«لكنا» تثبت وقفا فقط، إلا أن ألف «أنا» تثبت وصلا أيضا قبل همزة مفتوحة أو مضمومة.</translation>
    </message>
    <message>
        <source>In taʾmannā the lips are rounded, without a sound, for a ḍammah that is not said. In sīʾa and sīʾat the vowel is heard: it begins as u and ends as i.</source>
        <translation>في «تأمنا» تُضم الشفتان بلا صوت إشارة إلى الضمة المحذوفة. وفي «سيء» و«سيئت» تُسمع الحركة، فتبدأ ضمة وتنتهي كسرة.</translation>
    </message>
    <message>
        <source>This print marks twelve āyāt that call for a prostration.</source>
        <translation>يضع هذا المصحف علامة السجدة عند اثنتي عشرة آية.</translation>
    </message>
    <message>
        <source>The text is divided into sixty parts, and a star marks each eighth of one that does not open a sūrah.</source>
        <translation>يقسَّم المصحف ستين حزبا، وتوضع نجمة عند كل ثمن لا يبدأ بأول سورة.</translation>
    </message>
    <message>
        <source>Taqlīl</source>
        <translation>تقليل</translation>
    </message>
    <message>
        <source>A long vowel after a hamza lasts two, four or six counts, even if the hamza is softened, changed or moved by naql. A reciter keeps to one length. Any other cause of madd is stronger, and takes its place.</source>
        <translation>يُمد حرف المد بعد الهمزة حركتين أو أربعا أو ستا، ولو غُيِّرت الهمزة بتسهيل أو إبدال أو نقل، ويلتزم القارئ مرتبة واحدة. وكل سبب آخر للمد أقوى منه فيقدَّم عليه.</translation>
    </message>
    <message>
        <source>At a stop the hāʾ of the pronoun and the mīm of the plural are vowelless, and their small wāw or yāʾ is not read.</source>
        <translation>تسكن هاء الضمير وميم الجمع وقفا، ولا تُقرأ الواو أو الياء الصغيرة بعدهما.</translation>
    </message>
    <message>
        <source>Rāʾ is heavy with a or u, and when it is vowelless after them, unless a kasrah or a yāʾ before it makes it light. It stays heavy after the kasrah of a prefix, before a raised letter or a second rāʾ, and in a few names.</source>
        <translation>تفخَّم الراء مفتوحةً أو مضمومة، وساكنةً بعدهما، ما لم ترققها كسرة أو ياء قبلها. وتبقى مفخمة بعد كسرة الحرف الزائد، وقبل حرف استعلاء أو راء ثانية، وفي بعض الأعلام.</translation>
    </message>
    <message>
        <source>Rāʾ is light with i or a tilted vowel. Warš makes it light with a or u too, after a kasrah or a vowelless yāʾ of its own word.</source>
        <translation>ترقَّق الراء مكسورةً أو ممالة، ويرققها ورش مفتوحةً أو مضمومة أيضا بعد كسرة أو ياء ساكنة من كلمتها.</translation>
    </message>
    <message>
        <source>The lām of Allāh is heavy after a or u. Warš also makes a lām with fatḥah heavy after a ṣād, ṭāʾ or ẓāʾ that has a fatḥah or a sukūn.</source>
        <translation>تفخَّم لام الجلالة بعد فتح أو ضم. ويغلِّظ ورش أيضا اللام المفتوحة بعد صاد أو طاء أو ظاء مفتوحة أو ساكنة.</translation>
    </message>
    <message>
        <source>This print marks fourteen āyāt that call for a prostration.</source>
        <translation>يضع هذا المصحف علامة السجدة عند أربع عشرة آية.</translation>
    </message>
    <message>
        <source>A long ā is tilted halfway, to a sound between ā and the ē of imālah. After a rāʾ, before a last rāʾ with kasrah, and in the rhymes of eleven sūrahs, it always is. Elsewhere it may also be said with fatḥ.</source>
        <translation>تُمال الألف بين بين. وذلك وجه واحد بعد الراء، وقبل الراء المتطرفة المكسورة، وفي رؤوس آي إحدى عشرة سورة، ويجوز الفتح في غير ذلك.</translation>
    </message>
    <message>
        <source>The wāw of aw or the yāʾ of ay is held for four or six counts before a hamza in the same word, whether one stops or not.</source>
        <translation>تُمد الواو أو الياء الساكنة بعد فتح أربع حركات أو ستا إذا وليتها همزة في كلمتها، وصلا ووقفا.</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 168-169</source>
        <translation>الشاطبية 168-169</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 171-175</source>
        <translation>الشاطبية 171-175</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 111-112, 365</source>
        <translation>الشاطبية 111-112، 365</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 343-352</source>
        <translation>الشاطبية 343-352</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 343-357</source>
        <translation>الشاطبية 343-357</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 359-364</source>
        <translation>الشاطبية 359-364</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 226</source>
        <translation>الشاطبية 226</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 112</source>
        <translation>الشاطبية 112</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 306-308, 314-315, 321-325</source>
        <translation>الشاطبية 306-308، 314-315، 321-325</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 179-182</source>
        <translation>الشاطبية 179-182</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 263</source>
        <translation>الشاطبية 263</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 267</source>
        <translation>الشاطبية 267</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 647</source>
        <translation>الشاطبية 647</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 739</source>
        <translation>الشاطبية 739</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 741</source>
        <translation>الشاطبية 741</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 176, 184</source>
        <translation>الشاطبية 176، 184</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 171-172</source>
        <translation>الشاطبية 171-172</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 174</source>
        <translation>الشاطبية 174</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 111-112</source>
        <translation>الشاطبية 111-112</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 214-215, 222</source>
        <translation>الشاطبية 214-215، 222</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 214</source>
        <translation>الشاطبية 214</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 214-216</source>
        <translation>الشاطبية 214-216</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 206</source>
        <translation>الشاطبية 206</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 176, 206</source>
        <translation>الشاطبية 176، 206</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 206, 290</source>
        <translation>الشاطبية 206، 290</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 184, 559, 638</source>
        <translation>الشاطبية 184، 559، 638</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 224, 862</source>
        <translation>الشاطبية 224، 862</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 174-175</source>
        <translation>الشاطبية 174-175</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 179-180</source>
        <translation>الشاطبية 179-180</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 182</source>
        <translation>الشاطبية 182</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 208, 965-966</source>
        <translation>الشاطبية 208، 965-966</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 343-344</source>
        <translation>الشاطبية 343-344</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 346</source>
        <translation>الشاطبية 346</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 347</source>
        <translation>الشاطبية 347</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 359-361</source>
        <translation>الشاطبية 359-361</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 361</source>
        <translation>الشاطبية 361</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 314-315, 325</source>
        <translation>الشاطبية 314-315، 325</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 314-315, 362</source>
        <translation>الشاطبية 314-315، 362</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 335-338</source>
        <translation>الشاطبية 335-338</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 335-336, 649</source>
        <translation>الشاطبية 335-336، 649</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 647-649</source>
        <translation>الشاطبية 647-649</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 335-336</source>
        <translation>الشاطبية 335-336</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 314, 335</source>
        <translation>الشاطبية 314، 335</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 422, 429</source>
        <translation>الشاطبية 422، 429</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 233</source>
        <translation>الشاطبية 233</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 100-106</source>
        <translation>الشاطبية 100-106</translation>
    </message>
    <message>
        <source>A hamza that is the first letter of the root has a fatḥah and follows a ḍammah. It becomes a wāw, and a dot stands in its place.</source>
        <translation>الهمزة فاء الكلمة، وهي مفتوحة بعد ضمة، فتُبدل واوًا. وتحل نقطة محلها.</translation>
    </message>
    <message>
        <source>Ibdāl in li-ʾallā</source>
        <translation>الإبدال في لئلا</translation>
    </message>
    <message>
        <source>The hamza becomes a yāʾ after the kasrah, and a dot stands in its place.</source>
        <translation>تُبدل الهمزة ياءً بعد الكسرة. وتحل نقطة محلها.</translation>
    </message>
    <message>
        <source>Hamza with ā, after a hamza with a</source>
        <translation>همزة ممدودة بعد همزة مفتوحة</translation>
    </message>
    <message>
        <source>Tashīl in allāʾi</source>
        <translation>التسهيل في اللائي</translation>
    </message>
    <message>
        <source>The hamza of allāʾi is softened. The print has no letter for it, and a dot below shows it.</source>
        <translation>تُسهَّل همزة اللائي. ولا صورة لها في المطبوع، وتدل عليها نقطة من أسفل.</translation>
    </message>
    <message>
        <source>Hamza with a, after a vowelless consonant</source>
        <translation>همزة مفتوحة بعد ساكن</translation>
    </message>
    <message>
        <source>The hamza is dropped, and its vowel moves to the vowelless consonant before it.</source>
        <translation>تُحذف الهمزة وتُنقل حركتها إلى الساكن قبلها.</translation>
    </message>
    <message>
        <source>Hamza with a, in aw amina</source>
        <translation>همزة مفتوحة في «أو أمن»</translation>
    </message>
    <message>
        <source>Aw and amina are two words, written as one. The hamza is dropped, and its vowel moves to the wāw.</source>
        <translation>«أو» و«أمن» كلمتان رُسمتا كلمة واحدة، فتسقط الهمزة وتُنقل حركتها إلى الواو.</translation>
    </message>
    <message>
        <source>Hamza with a, after the opening letter mīm</source>
        <translation>همزة مفتوحة بعد ميم الفواتح</translation>
    </message>
    <message>
        <source>The hamza is dropped, and its vowel moves to the last consonant of the name mīm.</source>
        <translation>تُحذف الهمزة وتُنقل حركتها إلى آخر اسم الميم.</translation>
    </message>
    <message>
        <source>Hamza with a, after a tanwīn</source>
        <translation>همزة مفتوحة بعد تنوين</translation>
    </message>
    <message>
        <source>The hamza is dropped, and its vowel moves to the n of the tanwīn.</source>
        <translation>تُحذف الهمزة وتُنقل حركتها إلى نون التنوين.</translation>
    </message>
    <message>
        <source>Hamza with i, after a vowelless consonant</source>
        <translation>همزة مكسورة بعد ساكن</translation>
    </message>
    <message>
        <source>The hāʾ of pause is no part of its word, and takes no vowel.</source>
        <translation>هاء السكت ليست من بنية الكلمة، فلا تُنقل إليها حركة.</translation>
    </message>
    <message>
        <source>Hamza with i, after a tanwīn</source>
        <translation>همزة مكسورة بعد تنوين</translation>
    </message>
    <message>
        <source>Hamza with u, after a vowelless consonant</source>
        <translation>همزة مضمومة بعد ساكن</translation>
    </message>
    <message>
        <source>Hamza with u, after a tanwīn</source>
        <translation>همزة مضمومة بعد تنوين</translation>
    </message>
    <message>
        <source>Hamza with ā, after a vowelless consonant</source>
        <translation>همزة ممدودة بعد ساكن</translation>
    </message>
    <message>
        <source>Hamza with ā, after a tanwīn</source>
        <translation>همزة ممدودة بعد تنوين</translation>
    </message>
    <message>
        <source>The article before a hamza with ā</source>
        <translation>لام التعريف قبل همزة ممدودة</translation>
    </message>
    <message>
        <source>The hamza is dropped, and its vowel moves to the lām of the article. The print does not tell ā from a here, so the rule knows the words.</source>
        <translation>تُحذف الهمزة وتُنقل حركتها إلى لام التعريف. ولا يفرّق المطبوع هنا بين الممدودة وغيرها، فالحكم يعرف الكلمات بأعيانها.</translation>
    </message>
    <message>
        <source>The article in al-āna</source>
        <translation>لام التعريف في الآن</translation>
    </message>
    <message>
        <source>The hamza is dropped, and its vowel moves to the lām of the article.</source>
        <translation>تُحذف الهمزة وتُنقل حركتها إلى لام التعريف.</translation>
    </message>
    <message>
        <source>The article before a hamza with a</source>
        <translation>لام التعريف قبل همزة مفتوحة</translation>
    </message>
    <message>
        <source>The article before a hamza with i</source>
        <translation>لام التعريف قبل همزة مكسورة</translation>
    </message>
    <message>
        <source>The article before a hamza with u</source>
        <translation>لام التعريف قبل همزة مضمومة</translation>
    </message>
    <message>
        <source>Dāl before ḍād or ẓāʾ</source>
        <translation>الدال قبل الضاد أو الظاء</translation>
    </message>
    <message>
        <source>The dāl of qad merges into a following ḍād or ẓāʾ. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم دال قد في الضاد أو الظاء بعدها. فيُعرّى الأول من السكون ويُشدَّد الثاني.</translation>
    </message>
    <message>
        <source>The feminine tāʾ before ẓāʾ</source>
        <translation>تاء التأنيث قبل الظاء</translation>
    </message>
    <message>
        <source>The vowelless tāʾ of the feminine merges into a following ẓāʾ. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم تاء التأنيث الساكنة في الظاء بعدها. فيُعرّى الأول من السكون ويُشدَّد الثاني.</translation>
    </message>
    <message>
        <source>The rāʾ of raʾā</source>
        <translation>راء رأى</translation>
    </message>
    <message>
        <source>In raʾā the rāʾ is tilted halfway, together with the ā. A dot below stands in place of the fatḥah.</source>
        <translation>تُقلَّل الراء مع الألف في رأى. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>An ā that is written with yāʾ</source>
        <translation>الألف المرسومة ياءً</translation>
    </message>
    <message>
        <source>An ā that stems from a yāʾ, or is written with one, is tilted halfway. A dot below stands in place of the fatḥah.</source>
        <translation>تُقلَّل الألف المنقلبة عن ياء أو المرسومة بها. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>The ā of ʿalā, ilā, ḥattā, ladā and zakā is never tilted.</source>
        <translation>ألف «على» و«إلى» و«حتى» و«لدى» و«زكى» لا تُمال.</translation>
    </message>
    <message>
        <source>This ā has two ways, fatḥ and taqlīl, and the print shows fatḥ.</source>
        <translation>في هذه الألف الفتح والتقليل، وضُبط المصحف على الفتح.</translation>
    </message>
    <message>
        <source>The long vowel follows a hamza, which may be softened, changed or moved by naql.</source>
        <translation>حرف المد واقع بعد همزة، محقَّقة أو مغيَّرة بتسهيل أو إبدال أو نقل.</translation>
    </message>
    <message>
        <source>The ī of Isrāʾīl is an exception, and has two counts only.</source>
        <translation>ياء «إسرائيل» مستثناة، فليس فيها إلا القصر.</translation>
    </message>
    <message>
        <source>A vowelless consonant comes before the hamza in the same word, so this vowel has two counts only.</source>
        <translation>قبل الهمزة ساكن صحيح في كلمتها، فليس فيه إلا القصر.</translation>
    </message>
    <message>
        <source>The ā of yuʾāḫiḏ is an exception, and has two counts only.</source>
        <translation>ألف «يؤاخذ» مستثناة، فليس فيها إلا القصر.</translation>
    </message>
    <message>
        <source>Two hamzas may not meet, so the second turns into a long vowel. After hamzat al-waṣl it has two counts only.</source>
        <translation>لا تلتقي همزتان، فتُبدل الثانية حرف مد، وليس فيه بعد همزة الوصل إلا القصر.</translation>
    </message>
    <message>
        <source>It is light like the first.</source>
        <translation>ترقَّق تبعا للأولى.</translation>
    </message>
    <message>
        <source>The ṣilah of the plural mīm at a stop</source>
        <translation>صلة ميم الجمع في الوقف</translation>
    </message>
    <message>
        <source>Neither the vowel of the mīm nor its small wāw is read.</source>
        <translation>لا تُقرأ ضمة الميم ولا واوها الصغيرة.</translation>
    </message>
    <message>
        <source>The first letter of the root is a vowelless hamza, or the word is biʾs, biʾr or ḏiʾb. The hamza has become a long vowel.</source>
        <translation>فاء الكلمة همزة ساكنة، أو هي «بئس» أو «بئر» أو «الذئب»، فأُبدلت الهمزة حرف مد.</translation>
    </message>
    <message>
        <source>A vowelless hamza after hamzat al-waṣl</source>
        <translation>همزة ساكنة بعد همزة الوصل</translation>
    </message>
    <message>
        <source>When this word is joined to the one before, its hamza becomes a long vowel that goes with the last vowel of that word.</source>
        <translation>إذا وُصلت هذه الكلمة بما قبلها أُبدلت همزتها حرف مد من جنس حركة ما قبلها.</translation>
    </message>
    <message>
        <source>The second of two hamzas, as a long vowel</source>
        <translation>الهمزة الثانية المبدلة حرف مد</translation>
    </message>
    <message>
        <source>Two hamzas with the same vowel meet across two words. The second becomes a long vowel.</source>
        <translation>التقت همزتان متفقتان من كلمتين، فأُبدلت الثانية حرف مد.</translation>
    </message>
    <message>
        <source>A changed hamza before a vowelless letter</source>
        <translation>همزة مبدلة قبل ساكن</translation>
    </message>
    <message>
        <source>A vowelless consonant follows the long vowel of this hamza, so it is held for six counts.</source>
        <translation>بعد حرف المد المبدل من الهمزة ساكن، فيُمد ست حركات.</translation>
    </message>
    <message>
        <source>A changed hamza before a vowelled letter</source>
        <translation>همزة مبدلة قبل متحرك</translation>
    </message>
    <message>
        <source>The letter after the long vowel of this hamza has a vowel, so the length is natural.</source>
        <translation>بعد حرف المد المبدل من الهمزة متحرك، فيُقصر.</translation>
    </message>
    <message>
        <source>A changed hamza before a borrowed vowel</source>
        <translation>همزة مبدلة قبل حركة عارضة</translation>
    </message>
    <message>
        <source>The nūn after this long vowel has only a borrowed vowel. One may hold it for six counts, or go by that vowel and read two.</source>
        <translation>حركة النون بعد حرف المد عارضة، فيجوز المد ست حركات، أو القصر اعتدادا بالحركة.</translation>
    </message>
    <message>
        <source>The second of two hamzas, softened</source>
        <translation>تسهيل الهمزة الثانية</translation>
    </message>
    <message>
        <source>In place of the long vowel, the hamza may be softened (tashīl).</source>
        <translation>يجوز تسهيل الهمزة بدل إبدالها حرف مد.</translation>
    </message>
    <message>
        <source>The hamza after the asking hamza, as a long ā</source>
        <translation>إبدال الهمزة بعد همزة الاستفهام ألفا</translation>
    </message>
    <message>
        <source>The hamza after the asking hamza has become a long ā.</source>
        <translation>أُبدلت الهمزة الواقعة بعد همزة الاستفهام ألفا.</translation>
    </message>
    <message>
        <source>Stopping on a-ʾanta or a-raʾayta</source>
        <translation>الوقف على «أأنت» و«أرأيت»</translation>
    </message>
    <message>
        <source>With a long ā, three vowelless letters would meet at a stop. So only the softened hamza is read there.</source>
        <translation>لو أُبدلت ألفا لاجتمع في الوقف ثلاثة سواكن، فيتعين التسهيل.</translation>
    </message>
    <message>
        <source>A hamza as a yāʾ</source>
        <translation>إبدال الهمزة ياء</translation>
    </message>
    <message>
        <source>The hamza of this word is read as a yāʾ.</source>
        <translation>تُقرأ همزة هذه الكلمة ياء.</translation>
    </message>
    <message>
        <source>Badal in ālāna and ʿādan l-ūlā</source>
        <translation>البدل في «آلآن» و«عادا الأولى»</translation>
    </message>
    <message>
        <source>Some make this vowel an exception, with two counts only.</source>
        <translation>استثناه بعضهم فليس فيه عندهم إلا القصر.</translation>
    </message>
    <message>
        <source>Aw or ay before a hamza</source>
        <translation>حرف لين قبل همزة</translation>
    </message>
    <message>
        <source>A hamza follows this vowelless wāw or yāʾ in the same word.</source>
        <translation>بعد هذه الواو أو الياء الساكنة همزة في كلمتها.</translation>
    </message>
    <message>
        <source>Mawʾilā and al-mawʾūdah are exceptions, and their wāw is not lengthened.</source>
        <translation>«موئلا» و«الموءودة» مستثناتان، فلا تُمد واوهما.</translation>
    </message>
    <message>
        <source>The wāw of sawʾāt has two ways. The first is not to lengthen it.</source>
        <translation>في واو «سوءات» وجهان، أولهما عدم المد.</translation>
    </message>
    <message>
        <source>The wāw of sawʾāt</source>
        <translation>واو «سوءات»</translation>
    </message>
    <message>
        <source>It may also be held for four counts, by one who gives the badal four.</source>
        <translation>ويجوز توسطها لمن وسَّط البدل.</translation>
    </message>
    <message>
        <source>The unwritten ā of allāʾi</source>
        <translation>ألف «اللائي» المحذوفة رسما</translation>
    </message>
    <message>
        <source>The hamza after this ā is softened. So the ā may be held longer, or have its natural two counts.</source>
        <translation>الهمزة بعد هذه الألف مسهَّلة، فيجوز المد والقصر.</translation>
    </message>
    <message>
        <source>The unwritten ā of allātī</source>
        <translation>ألف «اللاتي» المحذوفة رسما</translation>
    </message>
    <message>
        <source>This word is the plural allātī, so a long ā is read after the lām, although no alif shows it.</source>
        <translation>هذه «اللاتي» للجمع، فتُقرأ بعد اللام ألف وإن لم تُرسم.</translation>
    </message>
    <message>
        <source>Rāʾ with a or u, after i or yāʾ</source>
        <translation>الراء المفتوحة أو المضمومة بعد كسرة أو ياء</translation>
    </message>
    <message>
        <source>A kasrah or a vowelless yāʾ of the same word comes before this rāʾ, so it is light. A vowelless letter between them changes nothing, unless it is ṣād, ṭāʾ or qāf.</source>
        <translation>قبل هذه الراء كسرة أو ياء ساكنة في كلمتها فترقَّق، ولا يمنع الساكن بينهما إلا الصاد والطاء والقاف.</translation>
    </message>
    <message>
        <source>The kasrah belongs to a prefix, so the rāʾ stays heavy.</source>
        <translation>الكسرة في حرف زائد منفصل، فتبقى الراء مفخمة.</translation>
    </message>
    <message>
        <source>A raised letter follows in the same word, so the rāʾ stays heavy.</source>
        <translation>بعدها حرف استعلاء في كلمتها، فتبقى الراء مفخمة.</translation>
    </message>
    <message>
        <source>The rāʾ of Ibrāhīm, Isrāʾīl, ʿImrān and Iram stays heavy.</source>
        <translation>راء «إبراهيم» و«إسرائيل» و«عمران» و«إرم» مفخمة.</translation>
    </message>
    <message>
        <source>A second rāʾ follows, so the first stays heavy.</source>
        <translation>تكررت الراء، فتبقى الأولى مفخمة.</translation>
    </message>
    <message>
        <source>This rāʾ has two ways. The first is heavy.</source>
        <translation>في هذه الراء وجهان، والتفخيم مقدَّم.</translation>
    </message>
    <message>
        <source>The rāʾ of ḏikran and its like</source>
        <translation>راء «ذكرا» وبابه</translation>
    </message>
    <message>
        <source>It may also be light.</source>
        <translation>ويجوز ترقيقها.</translation>
    </message>
    <message>
        <source>The rāʾ of ḥayrān</source>
        <translation>راء «حيران»</translation>
    </message>
    <message>
        <source>It may also be heavy.</source>
        <translation>ويجوز تفخيمها.</translation>
    </message>
    <message>
        <source>The first rāʾ of bi-šarar</source>
        <translation>الراء الأولى من «بشرر»</translation>
    </message>
    <message>
        <source>It is light, for the kasrah of the second rāʾ.</source>
        <translation>ترقَّق لأجل كسرة الراء الثانية.</translation>
    </message>
    <message>
        <source>The second rāʾ of bi-šarar at a stop</source>
        <translation>الراء الثانية من «بشرر» في الوقف</translation>
    </message>
    <message>
        <source>Lām with a, after ṣād, ṭāʾ or ẓāʾ</source>
        <translation>اللام المفتوحة بعد صاد أو طاء أو ظاء</translation>
    </message>
    <message>
        <source>The ṣād, ṭāʾ or ẓāʾ before this lām has a fatḥah or a sukūn, so the lām is heavy.</source>
        <translation>قبل هذه اللام صاد أو طاء أو ظاء مفتوحة أو ساكنة، فتغلَّظ.</translation>
    </message>
    <message>
        <source>Lām after an alif</source>
        <translation>اللام بعد الألف</translation>
    </message>
    <message>
        <source>An alif parts the lām from the heavy letter, so it may also be light.</source>
        <translation>فصلت الألف بين اللام والحرف المفخم، فيجوز ترقيقها أيضا.</translation>
    </message>
    <message>
        <source>Stopping on a heavy lām</source>
        <translation>الوقف على اللام المغلَّظة</translation>
    </message>
    <message>
        <source>The stop takes its fatḥah, so the lām may also be light.</source>
        <translation>زالت فتحتها بالوقف، فيجوز ترقيقها أيضا.</translation>
    </message>
    <message>
        <source>An ā with two ways</source>
        <translation>ألف فيها وجهان</translation>
    </message>
    <message>
        <source>This ā may also be said with fatḥ. Which of the two is read goes with the length of the badal.</source>
        <translation>ويجوز في هذه الألف الفتح، واختيار أحد الوجهين تابع لمرتبة البدل.</translation>
    </message>
    <message>
        <source>This ā may also be tilted halfway (taqlīl), and a lām before it is then light. Which of the two is read goes with the length of the badal.</source>
        <translation>ويجوز في هذه الألف التقليل، فترقَّق اللام إن كانت قبلها. واختيار أحد الوجهين تابع لمرتبة البدل.</translation>
    </message>
    <message>
        <source>A tanwīn or a hamzat al-waṣl hides this ā when joining. At a stop it is read, and tilted halfway.</source>
        <translation>يُسقط التنوين أو همزة الوصل هذه الألف وصلا، فإذا وُقف عليها ثبتت وقُلِّلت.</translation>
    </message>
    <message>
        <source>Rāʾ before an ā that is tilted at a stop</source>
        <translation>الراء قبل ألف تُمال وقفا</translation>
    </message>
    <message>
        <source>The ā after it is tilted at a stop, so the rāʾ is light.</source>
        <translation>تُمال الألف بعدها وقفا، فترقَّق الراء.</translation>
    </message>
    <message>
        <source>Starting on an article with naql</source>
        <translation>الابتداء بلام التعريف المنقول إليها</translation>
    </message>
    <message>
        <source>One may begin with the hamza of the article, as shown, or with its lām.</source>
        <translation>يجوز الابتداء بهمزة الوصل كما هو مبيَّن، أو باللام.</translation>
    </message>
    <message>
        <source>Kitābiyah innī</source>
        <translation>«كتابيه إني»</translation>
    </message>
    <message>
        <source>It is best read without naql. The hāʾ may also take the kasrah of the hamza.</source>
        <translation>الأصح ترك النقل، ويجوز نقل كسرة الهمزة إلى الهاء.</translation>
    </message>
    <message>
        <source>The letter nūn before wāw</source>
        <translation>«ن» قبل الواو</translation>
    </message>
    <message>
        <source>Its last nūn may also merge into the wāw, with a hum.</source>
        <translation>ويجوز إدغام نونه في الواو بغنة.</translation>
    </message>
    <message>
        <source>The letter mīm before a naql</source>
        <translation>حرف «ميم» قبل النقل</translation>
    </message>
    <message>
        <source>The basmala between two sūrahs</source>
        <translation>البسملة بين السورتين</translation>
    </message>
    <message>
        <source>Whoever begins at this sūrah says the basmala. Whoever reads on from the sūrah before may leave it out, and make a sakt or join the two.</source>
        <translation>لا بد من البسملة لمن ابتدأ بالسورة، ومن وصلها بما قبلها فله تركها مع السكت أو الوصل.</translation>
    </message>
    <message>
        <source>Some feminine nouns are written with an open tāʾ in some places. This reading stops on them with a hāʾ, as if they had a tāʾ marbūṭah.</source>
        <translation>رُسمت بعض الأسماء المؤنثة بالتاء المبسوطة في بعض المواضع، ويوقف عليها في هذه الرواية بالهاء كأنها مربوطة.</translation>
    </message>
    <message>
        <source>At a stop, a few words end otherwise than they are written.</source>
        <translation>يوقف على كلمات معدودة بغير ما رُسمت به.</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 311, 321-323, 331</source>
        <translation>الشاطبية 311، 321-323، 331</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 378-379</source>
        <translation>الشاطبية 378-379</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 316-317</source>
        <translation>الشاطبية 316-317</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 376-386</source>
        <translation>الشاطبية 376-386</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 485-486</source>
        <translation>الشاطبية 485-486</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 262-263, 282</source>
        <translation>الشاطبية 262-263، 282</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 259-260</source>
        <translation>الشاطبية 259-260</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 279, 283</source>
        <translation>الشاطبية 279، 283</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 266-267</source>
        <translation>الشاطبية 266-267</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 280</source>
        <translation>الشاطبية 280</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 279, 282</source>
        <translation>الشاطبية 279، 282</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 277</source>
        <translation>الشاطبية 277</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 272</source>
        <translation>الشاطبية 272</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 282</source>
        <translation>الشاطبية 282</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 646</source>
        <translation>الشاطبية 646</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 310</source>
        <translation>الشاطبية 310</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 738-739</source>
        <translation>الشاطبية 738-739</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 965</source>
        <translation>الشاطبية 965</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 1097</source>
        <translation>الشاطبية 1097</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 877</source>
        <translation>الشاطبية 877</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 378</source>
        <translation>الشاطبية 378</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 646-649</source>
        <translation>الشاطبية 646-649</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 316, 335-338</source>
        <translation>الشاطبية 316، 335-338</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 316, 335</source>
        <translation>الشاطبية 316، 335</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 337-338</source>
        <translation>الشاطبية 337-338</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 380</source>
        <translation>الشاطبية 380</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 382</source>
        <translation>الشاطبية 382</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 381</source>
        <translation>الشاطبية 381</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 384</source>
        <translation>الشاطبية 384</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 200</source>
        <translation>الشاطبية 200</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 428</source>
        <translation>الشاطبية 428</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 965-966</source>
        <translation>الشاطبية 965-966</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 454-455</source>
        <translation>الشاطبية 454-455</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 164</source>
        <translation>الشاطبية 164</translation>
    </message>
    <message>
        <source>Two hamzas meet in one word. The second is softened, and a dot stands in its place.</source>
        <translation>التقت همزتان في كلمة واحدة، فتُسهَّل الثانية وتحل محلها نقطة.</translation>
    </message>
    <message>
        <source>This word is a listed exception, and its ā is never tilted.</source>
        <translation>هذه الكلمة من المستثنيات، ولا تُمال ألفها أبدًا.</translation>
    </message>
    <message>
        <source>An ā before a last rāʾ with kasrah</source>
        <translation>الألف قبل راء متطرفة مكسورة</translation>
    </message>
    <message>
        <source>An ā is tilted halfway when the last letter of its word is a rāʾ with kasrah. A dot below stands in place of the fatḥah.</source>
        <translation>تُقلَّل الألف إذا كان آخر كلمتها راءً مكسورة. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>This rāʾ is not the last letter of the word: a yāʾ after it was dropped. So the ā is not tilted.</source>
        <translation>هذه الراء ليست متطرفة، فبعدها ياء محذوفة، فلا تُمال الألف.</translation>
    </message>
    <message>
        <source>Al-kāfirīn</source>
        <translation>الكافرين</translation>
    </message>
    <message>
        <source>The ā of kāfirīn is tilted halfway, in the form with yāʾ. A dot below stands in place of the fatḥah.</source>
        <translation>تُقلَّل ألف كافرين إذا كانت بالياء. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>Imālah in ṭā hā</source>
        <translation>الإمالة في طه</translation>
    </message>
    <message>
        <source>This is the one ā that Warš tilts fully. A dot below stands in place of the fatḥah.</source>
        <translation>هذه هي الألف الوحيدة التي يميلها ورش إمالة كبرى. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>Taqlīl in the opening letters</source>
        <translation>التقليل في فواتح السور</translation>
    </message>
    <message>
        <source>The ā in the name of this opening letter is tilted halfway. A dot below stands in place of the fatḥah.</source>
        <translation>تُقلَّل الألف في اسم هذا الحرف من الفواتح. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>An ā that is written with alif</source>
        <translation>الألف المرسومة ألفًا</translation>
    </message>
    <message>
        <source>This ā is tilted halfway, although it is not written with yāʾ. A list has the words. A dot below stands in place of the fatḥah.</source>
        <translation>تُقلَّل هذه الألف وإن لم تُرسم ياءً، وكلماتها في قائمة. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>Before a hamza with i, Warš does not read the last alif of anā.</source>
        <translation>لا يثبت ورش ألف أنا قبل الهمزة المكسورة.</translation>
    </message>
    <message>
        <source>This alif is all that is left of a hamza. It is no long vowel, so there is no madd.</source>
        <translation>هذه الألف صورة همزة محذوفة. وليست حرف مد، فلا مد.</translation>
    </message>
    <message>
        <source>The long ā of a changed hamza</source>
        <translation>الألف المبدلة من همزة</translation>
    </message>
    <message>
        <source>Warš reads a hamza here as a long ā. A vowelless consonant follows, so the ā is held longer and takes the madd sign.</source>
        <translation>يبدل ورش الهمزة هنا ألفًا. وبعدها ساكن، فتُمد وتوضع عليها علامة المد.</translation>
    </message>
    <message>
        <source>The plural mīm before a hamza</source>
        <translation>ميم الجمع قبل الهمزة</translation>
    </message>
    <message>
        <source>Before a hamza the mīm of the plural takes a ḍammah and a long ū. A small wāw shows it.</source>
        <translation>تُضم ميم الجمع قبل الهمزة وتوصل بواو، وتدل عليها واو صغيرة.</translation>
    </message>
    <message>
        <source>This mīm belongs to the root of the word, so it takes the vowel of the hamza instead.</source>
        <translation>هذه الميم من أصل الكلمة، فتُنقل إليها حركة الهمزة.</translation>
    </message>
    <message>
        <source>Munfaṣil 2</source>
        <translation>المنفصل حركتان</translation>
    </message>
    <message>
        <source>Munfaṣil 4</source>
        <translation>المنفصل 4 حركات</translation>
    </message>
    <message>
        <source>The print has this alif and its madd sign as one character, here only.</source>
        <translation>في المطبوع هذه الألف وعلامة مدها محرف واحد، في هذا الموضع وحده.</translation>
    </message>
    <message>
        <source>The print has no madd sign here, although a hamza follows. This is probably a misprint.</source>
        <translation>ليس في المطبوع علامة مد هنا مع أن بعدها همزة. ولعله خطأ مطبعي.</translation>
    </message>
    <message>
        <source>Before the hamza of the next word, a long vowel is held for two counts or for four. This print marks the longer way.</source>
        <translation>يُمد حرف المد قبل همزة الكلمة التالية حركتين أو أربعًا، وهذا المصحف مضبوط على وجه المد.</translation>
    </message>
    <message>
        <source>Before the hamza of the next word, a ṣilah is held for two counts or for four. This print marks the longer way.</source>
        <translation>تُمد الصلة قبل همزة الكلمة التالية حركتين أو أربعًا، وهذا المصحف مضبوط على وجه المد.</translation>
    </message>
    <message>
        <source>Where a tilted ā ends a word, this print gives its letter the code of yāʾ. That is no part of the recitation.</source>
        <translation>إذا انتهت الكلمة بألف ممالة رمز لها هذا المصحف برمز الياء. وليس ذلك من التلاوة.</translation>
    </message>
    <message>
        <source>Waṣl after the prefix li</source>
        <translation>الوصل بعد لام الجر</translation>
    </message>
    <message>
        <source>After a prefix the alif of waṣl is never read. The stroke on it repeats the vowel of the prefix.</source>
        <translation>ألف الوصل لا تُنطق أبدًا بعد حرف متصل بها، وتتبع جرتها حركة ذلك الحرف.</translation>
    </message>
    <message>
        <source>Waṣl after a prefix with i</source>
        <translation>الوصل بعد حرف مكسور</translation>
    </message>
    <message>
        <source>After bi the alif of waṣl is never read, and this print leaves it bare.</source>
        <translation>ألف الوصل لا تُنطق أبدًا بعد باء الجر، ويتركها هذا المصحف عارية.</translation>
    </message>
    <message>
        <source>Waṣl after a prefix with a</source>
        <translation>الوصل بعد حرف مفتوح</translation>
    </message>
    <message>
        <source>Hamza with i on a yāʾ, after a hamza</source>
        <translation>همزة مكسورة على ياء بعد همزة</translation>
    </message>
    <message>
        <source>Ibdāl in li-ʾahaba</source>
        <translation>الإبدال في لأهب</translation>
    </message>
    <message>
        <source>Iḫtilās in arinā and arinī</source>
        <translation>الاختلاس في أرنا وأرني</translation>
    </message>
    <message>
        <source>The kasrah of the rāʾ is snatched. A dot stands in place of the snatched vowel.</source>
        <translation>تُختلس كسرة الراء. وتحل نقطة محل الحركة المختلسة.</translation>
    </message>
    <message>
        <source>The dāl of qad before eight letters</source>
        <translation>دال قد قبل ثمانية أحرف</translation>
    </message>
    <message>
        <source>The dāl of qad merges into ǧīm, ḏāl, zāy, sīn, šīn, ṣād, ḍād and ẓāʾ, and any vowelless dāl into ṯāʾ. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم دال قد في الجيم والذال والزاي والسين والشين والصاد والضاد والظاء، وكل دال ساكنة في الثاء. فيُعرّى الأول من السكون ويُشدَّد الثاني.</translation>
    </message>
    <message>
        <source>The ḏāl of iḏ before six letters</source>
        <translation>ذال إذ قبل ستة أحرف</translation>
    </message>
    <message>
        <source>The ḏāl of iḏ merges into tāʾ, ǧīm, dāl, zāy, sīn and ṣād. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم ذال إذ في التاء والجيم والدال والزاي والسين والصاد. فيُعرّى الأول من السكون ويُشدَّد الثاني.</translation>
    </message>
    <message>
        <source>This ḏāl is not that of iḏ, and stays clear.</source>
        <translation>هذه ليست ذال إذ، فتبقى مظهرة.</translation>
    </message>
    <message>
        <source>Ḏāl before the tāʾ of an ending</source>
        <translation>الذال قبل تاء الضمير</translation>
    </message>
    <message>
        <source>The vowelless ḏāl of a verb merges into the tāʾ of its ending. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم ذال الفعل الساكنة في تاء الضمير. فيُعرّى الأول من السكون ويُشدَّد الثاني.</translation>
    </message>
    <message>
        <source>The feminine tāʾ before six letters</source>
        <translation>تاء التأنيث قبل ستة أحرف</translation>
    </message>
    <message>
        <source>The vowelless tāʾ of the feminine merges into ṯāʾ, ǧīm, zāy, sīn, ṣād and ẓāʾ. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم تاء التأنيث الساكنة في الثاء والجيم والزاي والسين والصاد والظاء. فيُعرّى الأول من السكون ويُشدَّد الثاني.</translation>
    </message>
    <message>
        <source>Vowelless rāʾ before lām</source>
        <translation>الراء الساكنة قبل اللام</translation>
    </message>
    <message>
        <source>A vowelless rāʾ merges into a following lām. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم الراء الساكنة في اللام بعدها. فيُعرّى الأول من السكون ويُشدَّد الثاني.</translation>
    </message>
    <message>
        <source>Ṯāʾ before the tāʾ of an ending</source>
        <translation>الثاء قبل تاء الضمير</translation>
    </message>
    <message>
        <source>In labiṯta and ūriṯtumūhā, the vowelless ṯāʾ merges into the tāʾ of the ending. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>في لبثت وأورثتموها تُدغم الثاء الساكنة في تاء الضمير. فيُعرّى الأول من السكون ويُشدَّد الثاني.</translation>
    </message>
    <message>
        <source>Vowelless bāʾ before fāʾ</source>
        <translation>الباء الساكنة قبل الفاء</translation>
    </message>
    <message>
        <source>A vowelless bāʾ merges into the fāʾ of the next word. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم الباء الساكنة في فاء الكلمة التالية. فيُعرّى الأول من السكون ويُشدَّد الثاني.</translation>
    </message>
    <message>
        <source>The lām of hal before tarā</source>
        <translation>لام هل قبل ترى</translation>
    </message>
    <message>
        <source>The lām of hal merges into the tāʾ of tarā, and of no other word. The first loses its sukūn, and the second takes a šaddah.</source>
        <translation>تُدغم لام هل في تاء ترى دون غيرها. فيُعرّى الأول من السكون ويُشدَّد الثاني.</translation>
    </message>
    <message>
        <source>The letter ṣād before ḏikr</source>
        <translation>حرف الصاد قبل ذكر</translation>
    </message>
    <message>
        <source>The name of the letter ṣād ends in a vowelless dāl. That merges into the ḏāl of the next word, which takes a šaddah.</source>
        <translation>ينتهي اسم حرف الصاد بدال ساكنة، فتُدغم في ذال الكلمة التالية وتُشدَّد الذال.</translation>
    </message>
    <message>
        <source>The last letter of a tilted word</source>
        <translation>آخر الكلمة الممالة</translation>
    </message>
    <message>
        <source>This print writes the final letter of a tilted ā as a yāʾ, and not as an alif maqṣūrah.</source>
        <translation>يكتب هذا المصحف الحرف الأخير للألف الممالة ياءً، لا ألفًا مقصورة.</translation>
    </message>
    <message>
        <source>An ā is tilted when the last letter of its word is a rāʾ with kasrah. A dot below stands in place of the fatḥah.</source>
        <translation>تُمال الألف إذا كان آخر كلمتها راءً مكسورة. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>The ā of kāfirīn is tilted, in the form with yāʾ. A dot below stands in place of the fatḥah.</source>
        <translation>تُمال ألف كافرين إذا كانت بالياء. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>An-nās in the genitive</source>
        <translation>الناس المجرورة</translation>
    </message>
    <message>
        <source>The ā of an-nās is tilted where the word ends in a kasrah. A dot below stands in place of the fatḥah.</source>
        <translation>تُمال ألف الناس إذا كانت الكلمة مجرورة. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>The patterns faʿlā, fuʿlā and fiʿlā</source>
        <translation>فعلى مثلثة الفاء</translation>
    </message>
    <message>
        <source>The last ā of these patterns is tilted halfway, and so is that of annā and of a few cries. A list has the words. A ring below stands in place of the fatḥah.</source>
        <translation>تُقلَّل الألف الأخيرة في هذه الأوزان، وفي أنى وبعض ألفاظ الندبة، وكلماتها في قائمة. وتحل دارة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>This yaḥyā is a verb, and not the name. So its ā is not tilted.</source>
        <translation>يحيى هنا فعل وليست علمًا، فلا تُقلَّل ألفها.</translation>
    </message>
    <message>
        <source>An ā that ends an āyah</source>
        <translation>الألف في رأس الآية</translation>
    </message>
    <message>
        <source>The ā of a rhyme is tilted halfway, although the same word inside an āyah may not be. A ring below stands in place of the fatḥah.</source>
        <translation>تُقلَّل ألف رأس الآية، وقد لا تُقلَّل الكلمة نفسها في وسط الآية. وتحل دارة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>An ā after a rāʾ</source>
        <translation>الألف بعد الراء</translation>
    </message>
    <message>
        <source>An ā that is written with yāʾ is tilted when a rāʾ comes before it. A dot below stands in place of the fatḥah.</source>
        <translation>تُمال الألف المرسومة ياءً إذا سبقتها راء. وتحل نقطة أسفل الحرف محل الفتحة.</translation>
    </message>
    <message>
        <source>The ā in the name of the letter ḥāʾ is tilted halfway. A ring below the letter shows it.</source>
        <translation>تُقلَّل الألف في اسم حرف الحاء، وتدل عليها دارة تحت الحرف.</translation>
    </message>
    <message>
        <source>Long ā in allāy</source>
        <translation>ألف اللاي</translation>
    </message>
    <message>
        <source>Small wāw in wuqqitat</source>
        <translation>الواو الصغيرة في وقتت</translation>
    </message>
    <message>
        <source>The skeleton has an alif where this reading has a wāw. A small wāw supplies it.</source>
        <translation>في الرسم ألف حيث تقرأ هذه الرواية واوًا، فأُلحقت واو صغيرة.</translation>
    </message>
    <message>
        <source>Small yāʾ in hāḏayni</source>
        <translation>الياء الصغيرة في هذين</translation>
    </message>
    <message>
        <source>The skeleton of hāḏayni leaves out a yāʾ that is read. A small yāʾ supplies it.</source>
        <translation>حُذفت من رسم هذين ياء منطوقة، فأُلحقت ياء صغيرة.</translation>
    </message>
    <message>
        <source>A final alif that this reading does not read, whether joining or stopping. The rounded zero marks it.</source>
        <translation>ألف متطرفة لا تنطقها هذه الرواية وصلًا ولا وقفًا، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>The extra alif after la and a hamza</source>
        <translation>الألف الزائدة بعد اللام والهمزة</translation>
    </message>
    <message>
        <source>An extra alif is written after the hamza of a few words that open with la. It is never read, and the rounded zero marks it.</source>
        <translation>تُرسم ألف زائدة بعد الهمزة في كلمات قليلة مبدوءة باللام. وهي لا تُنطق أبدًا، وعلامتها الصفر المستدير.</translation>
    </message>
    <message>
        <source>The final alif of anā, lākinnā and salāsilā is read at a stop and dropped when reading on. The upright zero marks it.</source>
        <translation>الألف الأخيرة في أنا ولكنا وسلاسلا تثبت وقفًا وتسقط وصلًا، وعلامتها الصفر المستطيل.</translation>
    </message>
    <message>
        <source>Elsewhere this word ends in tāʾ marbūṭah, and so it is stopped on with a hāʾ.</source>
        <translation>تُكتب هذه الكلمة في غير هذا الموضع بالتاء المربوطة، فيوقف عليها بالهاء.</translation>
    </message>
    <message>
        <source>Stopping on tatran</source>
        <translation>الوقف على «تترا»</translation>
    </message>
    <message>
        <source>Its ā may also be tilted.</source>
        <translation>ويجوز إمالة ألفها.</translation>
    </message>
    <message>
        <source>Stopping on kaʾayyin</source>
        <translation>الوقف على «كأين»</translation>
    </message>
    <message>
        <source>Its nūn is a tanwīn, so one stops on the yāʾ.</source>
        <translation>نونها تنوين، فيوقف على الياء.</translation>
    </message>
    <message>
        <source>Stopping on ayyuha</source>
        <translation>الوقف على «أيه»</translation>
    </message>
    <message>
        <source>The alif that the skeleton leaves out is read at a stop.</source>
        <translation>تثبت وقفا الألف المحذوفة رسما.</translation>
    </message>
    <message>
        <source>Stopping inside mā-li</source>
        <translation>الوقف على «ما» من «مال»</translation>
    </message>
    <message>
        <source>One may stop on mā, before the lām that is written with it.</source>
        <translation>يجوز الوقف على «ما» قبل اللام الموصولة بها رسما.</translation>
    </message>
    <message>
        <source>Stopping inside waykaʾanna</source>
        <translation>الوقف على الكاف من «ويكأن»</translation>
    </message>
    <message>
        <source>One may stop on the kāf.</source>
        <translation>يجوز الوقف على الكاف.</translation>
    </message>
    <message>
        <source>An alif may also be put between the two hamzas.</source>
        <translation>ويجوز إدخال ألف بين الهمزتين.</translation>
    </message>
    <message>
        <source>Akramanī and ahānanī</source>
        <translation>«أكرمن» و«أهانن»</translation>
    </message>
    <message>
        <source>The added yāʾ may also be left out, which is preferred.</source>
        <translation>ويجوز حذف الياء الزائدة، وهو أولى.</translation>
    </message>
    <message>
        <source>It is best begun al-ʾūlā, without naql, as shown. One may also begin alūlā or lūlā.</source>
        <translation>الأولى الابتداء بالأصل بلا نقل كما هو مبيَّن، ويجوز «اَلُولى» و«لُولى».</translation>
    </message>
    <message>
        <source>Allāy with a softened hamza</source>
        <translation>تسهيل همزة «اللائي»</translation>
    </message>
    <message>
        <source>In place of the vowelless yāʾ, the hamza may be softened.</source>
        <translation>يجوز تسهيل الهمزة بدل الياء الساكنة.</translation>
    </message>
    <message>
        <source>The rāʾ may also be kept clear.</source>
        <translation>ويجوز إظهار الراء.</translation>
    </message>
    <message>
        <source>Bāriʾkum, yaʾmurkum and their like</source>
        <translation>«بارئكم» و«يأمركم» وبابهما</translation>
    </message>
    <message>
        <source>In place of the sukūn, the vowel may be snatched (iḫtilās).</source>
        <translation>يجوز اختلاس الحركة بدل الإسكان.</translation>
    </message>
    <message>
        <source>The hāʾ of yarḍahu</source>
        <translation>هاء «يرضه»</translation>
    </message>
    <message>
        <source>The hāʾ may also have a sukūn.</source>
        <translation>ويجوز إسكان الهاء.</translation>
    </message>
    <message>
        <source>The print has the code of yāʾ for this alif maqṣūrah, although its ā is not tilted.</source>
        <translation>في المصحف رمز الياء لهذه الألف المقصورة، مع أنها غير ممالة.</translation>
    </message>
    <message>
        <source>The print has no fatḥah on this nūn. This is probably a misprint.</source>
        <translation>ليس في المصحف فتحة على هذه النون. والأرجح أنه خطأ مطبعي.</translation>
    </message>
    <message>
        <source>The stroke on this alif repeats a fatḥah that the print has left off the word before.</source>
        <translation>تكرر الجرة على هذه الألف فتحةً سقطت في المصحف من الكلمة السابقة.</translation>
    </message>
    <message>
        <source>The print has no dot of imālah here, although it has one after such a rāʾ elsewhere.</source>
        <translation>ليس في المصحف نقطة إمالة هنا، مع أنها فيه بعد مثل هذه الراء في مواضع أخرى.</translation>
    </message>
    <message>
        <source>The print has a dot on this alif of waṣl, although a prefix stands before it. This is probably a misprint.</source>
        <translation>في المصحف نقطة على ألف الوصل هذه، مع أن قبلها حرفًا متصلًا بها. والأرجح أنه خطأ مطبعي.</translation>
    </message>
    <message>
        <source>The print has a kasrah on this alif of waṣl, although an a is read before it. This is probably a misprint.</source>
        <translation>في المصحف كسرة على ألف الوصل هذه، مع أن المقروء قبلها فتحة. والأرجح أنه خطأ مطبعي.</translation>
    </message>
    <message>
        <source>The print has the šaddah of a great idġām here, although the word before keeps its vowel. This is probably a misprint.</source>
        <translation>في المصحف هنا شدة الإدغام الكبير، مع أن الكلمة السابقة باقية على حركتها. والأرجح أنه خطأ مطبعي.</translation>
    </message>
    <message>
        <source>Idġām kabīr</source>
        <translation>إدغام كبير</translation>
    </message>
    <message>
        <source>Before the hamza of the next word, a long vowel keeps its natural two counts.</source>
        <translation>يُقصر حرف المد قبل همزة الكلمة التالية، فيبقى حركتين.</translation>
    </message>
    <message>
        <source>A long vowel lasts two, four or six counts before a letter that loses its vowel, at a stop or in an idġām kabīr. A reciter keeps to one length throughout.</source>
        <translation>يُمد حرف المد حركتين أو أربعا أو ستا قبل حرف سكن للوقف أو للإدغام الكبير، ويلتزم القارئ مرتبة واحدة.</translation>
    </message>
    <message>
        <source>A letter that has a vowel loses it, and merges into a like or near letter after it. Across two words this holds only when joining. The print leaves the letter bare, and does not show its vowel.</source>
        <translation>يسكَّن الحرف المتحرك ويُدغم في مثله أو مقاربه بعده، ولا يكون ذلك بين كلمتين إلا في الوصل. ويترك المصحف الحرف عاريًا ولا يُظهر حركته.</translation>
    </message>
    <message>
        <source>Ġayṯ al-nafʿ, on al-Fātiḥah</source>
        <translation>غيث النفع، سورة الفاتحة</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 116-157</source>
        <translation>الشاطبية 116-157</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 335</source>
        <translation>الشاطبية 335</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 154</source>
        <translation>الشاطبية 154</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 216</source>
        <translation>الشاطبية 216</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 152</source>
        <translation>الشاطبية 152</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 156-157</source>
        <translation>الشاطبية 156-157</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 439</source>
        <translation>الشاطبية 439</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 216-221</source>
        <translation>الشاطبية 216-221</translation>
    </message>
    <message>
        <source>Waṣl after a tilted rāʾ</source>
        <translation>همزة الوصل بعد راء ممالة</translation>
    </message>
    <message>
        <source>The stroke on the alif repeats the fatḥah of the rāʾ before it, although that is tilted.</source>
        <translation>تكرر الجرة على الألف فتحة الراء قبلها، وإن كانت ممالة.</translation>
    </message>
    <message>
        <source>A vowelled letter before its like</source>
        <translation>حرف متحرك قبل مثله</translation>
    </message>
    <message>
        <source>The last letter of this word loses its vowel and merges into the same letter, which takes a šaddah. The print does not show that vowel, so the plain text loses only the šaddah and leaves the letter bare.</source>
        <translation>يسكَّن آخر هذه الكلمة ويُدغم في مثله، فيُشدَّد الثاني. ولا يُظهر المصحف تلك الحركة، فلا يفقد النص المجرد إلا الشدة ويبقى الحرف عاريًا.</translation>
    </message>
    <message>
        <source>A vowelled letter before a near one</source>
        <translation>حرف متحرك قبل مقاربه</translation>
    </message>
    <message>
        <source>The last letter of this word loses its vowel and merges into a letter that is formed near it, which takes a šaddah. The print does not show that vowel, so the plain text loses only the šaddah and leaves the letter bare.</source>
        <translation>يسكَّن آخر هذه الكلمة ويُدغم في حرف يقاربه في المخرج، فيُشدَّد الثاني. ولا يُظهر المصحف تلك الحركة، فلا يفقد النص المجرد إلا الشدة ويبقى الحرف عاريًا.</translation>
    </message>
    <message>
        <source>Qāf or kāf before the pronoun -kum</source>
        <translation>القاف أو الكاف قبل الضمير «كم»</translation>
    </message>
    <message>
        <source>The qāf or kāf loses its vowel and merges into the kāf of the plural pronoun, which takes a šaddah. The print does not show that vowel, so the plain text loses only the šaddah and leaves the letter bare.</source>
        <translation>تسكَّن القاف أو الكاف وتُدغم في كاف ضمير الجمع، فتُشدَّد. ولا يُظهر المصحف تلك الحركة، فلا يفقد النص المجرد إلا الشدة ويبقى الحرف عاريًا.</translation>
    </message>
    <message>
        <source>The kāf loses its vowel and merges into the kāf of the plural pronoun, which takes a šaddah. The print does not show that vowel, so the plain text loses only the šaddah and leaves the letter bare.</source>
        <translation>تسكَّن الكاف وتُدغم في كاف ضمير الجمع، فتُشدَّد. ولا يُظهر المصحف تلك الحركة، فلا يفقد النص المجرد إلا الشدة ويبقى الحرف عاريًا.</translation>
    </message>
    <message>
        <source>The last ā of these patterns is tilted halfway. A list has the words. A ring below stands in place of the fatḥah.</source>
        <translation>تُقلَّل الألف الأخيرة في هذه الأوزان، والكلمات في قائمة. وتحل حلقة تحتية محل الفتحة.</translation>
    </message>
    <message>
        <source>Al-Dūrī tilts annā and the cries of woe, and al-Sūsī does not.</source>
        <translation>يقلل الدوري «أنّى» وألفاظ التحسر، ولا يقللها السوسي.</translation>
    </message>
    <message>
        <source>An ā after a rāʾ, before hamzat al-waṣl</source>
        <translation>ألف بعد راء، قبل همزة الوصل</translation>
    </message>
    <message>
        <source>The ā after this rāʾ is not read before hamzat al-waṣl, but the rāʾ keeps its tilt. A dot below stands in place of the fatḥah.</source>
        <translation>لا تُقرأ الألف بعد هذه الراء قبل همزة الوصل، وتبقى الراء على إمالتها. وتحل نقطة تحتية محل الفتحة.</translation>
    </message>
    <message>
        <source>An ā before a last rāʾ that merges</source>
        <translation>ألف قبل راء متطرفة مدغمة</translation>
    </message>
    <message>
        <source>This rāʾ loses its kasrah as it merges into the next word, but the ā before it stays tilted. A dot below stands in place of the fatḥah.</source>
        <translation>تذهب كسرة هذه الراء بإدغامها في الكلمة التالية، وتبقى الألف قبلها ممالة. وتحل نقطة تحتية محل الفتحة.</translation>
    </message>
    <message>
        <source>The hāʾ of the pronoun is read with a long ū, shown by a small wāw. A hamza follows, and this reading holds it no longer for that.</source>
        <translation>توصل هاء الضمير بواو مدية تدل عليها واو صغيرة. وبعدها همزة، ولا تزيد هذه الرواية في المد لأجلها.</translation>
    </message>
    <message>
        <source>The hāʾ of the pronoun is read with a long ī, shown by a small yāʾ. A hamza follows, and this reading holds it no longer for that.</source>
        <translation>توصل هاء الضمير بياء مدية تدل عليها ياء صغيرة. وبعدها همزة، ولا تزيد هذه الرواية في المد لأجلها.</translation>
    </message>
    <message>
        <source>Small wāw in rūyā</source>
        <translation>الواو الصغيرة في «رويا»</translation>
    </message>
    <message>
        <source>The hamza of ruʾyā is read as a long ū, which the skeleton has no letter for. A small wāw supplies it.</source>
        <translation>تُبدل همزة «رؤيا» واوًا مدية لا صورة لها في الرسم، فتُلحق واو صغيرة.</translation>
    </message>
    <message>
        <source>A vowelled mīm before bāʾ</source>
        <translation>الميم المتحركة قبل الباء</translation>
    </message>
    <message>
        <source>The mīm loses its vowel and is hidden before the bāʾ, with a hum. The print does not show that vowel.</source>
        <translation>تسكن الميم وتُخفى عند الباء بغنة، ولا يُظهر المصحف حركتها.</translation>
    </message>
    <message>
        <source>Long vowel before an idġām kabīr</source>
        <translation>حرف المد قبل الإدغام الكبير</translation>
    </message>
    <message>
        <source>The next letter loses its vowel as it merges, as it would at a stop. So this vowel may be held longer.</source>
        <translation>يسكن الحرف التالي للإدغام كما يسكن للوقف، فيجوز في هذا الحرف القصر والتوسط والمد.</translation>
    </message>
    <message>
        <source>Idġām kabīr after a vowelless consonant</source>
        <translation>الإدغام الكبير بعد ساكن صحيح</translation>
    </message>
    <message>
        <source>To merge is hard here, so the vowel of this letter may be snatched instead.</source>
        <translation>الإدغام هنا عسير، فيجوز اختلاس حركة الحرف بدله.</translation>
    </message>
    <message>
        <source>A tilted rāʾ before hamzat al-waṣl</source>
        <translation>الراء الممالة قبل همزة الوصل</translation>
    </message>
    <message>
        <source>When joining, the rāʾ may also be read with fatḥ, and is then heavy.</source>
        <translation>ويجوز فتح الراء وصلا، فتفخَّم.</translation>
    </message>
    <message>
        <source>Fa-baššir ʿibādi</source>
        <translation>«فبشر عباد»</translation>
    </message>
    <message>
        <source>The print has no added yāʾ here. The Šāṭibiyyah gives one, with a fatḥah when joining and as a long ī at a stop.</source>
        <translation>لم تُضبط هنا ياء زائدة، وفي الشاطبية إثباتها مفتوحةً وصلا وساكنةً وقفا.</translation>
    </message>
    <message>
        <source>The lām of Allāh after a tilt</source>
        <translation>لام الجلالة بعد الإمالة</translation>
    </message>
    <message>
        <source>After the tilted rāʾ, this lām may also be light.</source>
        <translation>ويجوز ترقيق اللام بعد الراء الممالة.</translation>
    </message>
    <message>
        <source>The print has another code for the seat of this hamza, here only.</source>
        <translation>في المصحف رمز آخر لصورة هذه الهمزة، في هذا الموضع وحده.</translation>
    </message>
    <message>
        <source>The print has a yāʾ for the last ā of this word, and no small alif. This is probably a misprint.</source>
        <translation>في المصحف ياء مكان الألف الأخيرة من هذه الكلمة، دون ألف صغيرة. والأرجح أنه خطأ مطبعي.</translation>
    </message>
    <message>
        <source>Before a vowelled letter, the hāʾ of the pronoun takes a long ū or ī of two counts, whatever comes before it. At a stop it is dropped.</source>
        <translation>توصل هاء الضمير قبل المتحرك بواو أو ياء مقدارها حركتان، أيًّا كان ما قبلها. وتُحذف الصلة في الوقف.</translation>
    </message>
    <message>
        <source>In some words this reading adds a final yāʾ that the skeleton lacks. It is read when joining, and at a stop too.</source>
        <translation>تثبت هذه الرواية في بعض الكلمات ياءً متطرفة ليست في الرسم، وتُقرأ وصلًا ووقفًا.</translation>
    </message>
    <message>
        <source>Before any vowelled letter, the mīm of the plural takes a long ū of two counts. At a stop it has no vowel.</source>
        <translation>توصل ميم الجمع قبل كل متحرك بواو مقدارها حركتان، وتسكن في الوقف.</translation>
    </message>
    <message>
        <source>Some verbs would open with two tāʾs, and are written with one. Al-Bazzī reads both, merged into a doubled tāʾ, when he joins the verb to what stands before it.</source>
        <translation>أصل بعض الأفعال أن تبدأ بتاءين، ورُسمت بواحدة. ويقرأ البزي بهما مدغمتين تاءً مشددة إذا وصل الفعل بما قبله.</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 158-159</source>
        <translation>الشاطبية 158-159</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 420-421</source>
        <translation>الشاطبية 420-421</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 526-535</source>
        <translation>الشاطبية 526-535</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 502, 598</source>
        <translation>الشاطبية 502، 598</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 509</source>
        <translation>الشاطبية 509</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 176, 526</source>
        <translation>الشاطبية 176، 526</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 744</source>
        <translation>الشاطبية 744</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 1093-1094</source>
        <translation>الشاطبية 1093-1094</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 794</source>
        <translation>الشاطبية 794</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 1126-1133</source>
        <translation>الشاطبية 1126-1133</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 379</source>
        <translation>الشاطبية 379</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 386</source>
        <translation>الشاطبية 386</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 284</source>
        <translation>الشاطبية 284</translation>
    </message>
    <message>
        <source>This hā is the hā of pointing, and no hamza. So the hamza after it is read in full.</source>
        <translation>هذه «ها» التنبيه وليست همزة، فتُحقَّق الهمزة بعدها.</translation>
    </message>
    <message>
        <source>Tashīl in la-ʾaʿnatakum</source>
        <translation>التسهيل في «لأعنتكم»</translation>
    </message>
    <message>
        <source>The hamza of this word is softened, and a dot stands in its place.</source>
        <translation>تُسهَّل همزة هذه الكلمة وتحل محلها نقطة.</translation>
    </message>
    <message>
        <source>The doubled tāʾ that opens a verb</source>
        <translation>التاء المشددة في أول الفعل</translation>
    </message>
    <message>
        <source>This verb has lost one of its two tāʾs in writing. Joined to the word before, it is read with both, and so its tāʾ takes a šaddah.</source>
        <translation>حُذفت إحدى تاءي هذا الفعل في الرسم. فإذا وُصل بالكلمة قبله قُرئ بهما، فتُشدَّد تاؤه.</translation>
    </message>
    <message>
        <source>The doubled tāʾ after a prefix</source>
        <translation>التاء المشددة بعد حرف متصل</translation>
    </message>
    <message>
        <source>This verb has lost one of its two tāʾs in writing. After its prefix it is read with both, and so its tāʾ takes a šaddah.</source>
        <translation>حُذفت إحدى تاءي هذا الفعل في الرسم. ويُقرأ بهما بعد الحرف المتصل به، فتُشدَّد تاؤه.</translation>
    </message>
    <message>
        <source>Long vowel before the doubled tāʾ</source>
        <translation>حرف المد قبل التاء المشددة</translation>
    </message>
    <message>
        <source>The next word opens with a doubled tāʾ, so this long vowel is held longer and takes the madd sign.</source>
        <translation>تبدأ الكلمة التالية بتاء مشددة، فيُزاد في هذا المد وتوضع عليه علامته.</translation>
    </message>
    <message>
        <source>Before a vowelled letter, the hāʾ of the pronoun is read with a long ū, whatever comes before it. A small wāw shows it.</source>
        <translation>توصل هاء الضمير قبل المتحرك بواو مدية، أيًّا كان ما قبلها. وتدل عليها واو صغيرة.</translation>
    </message>
    <message>
        <source>Before a vowelled letter, the hāʾ of the pronoun (and of hāḏihī) is read with a long ī, whatever comes before it. A small yāʾ shows it.</source>
        <translation>توصل هاء الضمير (وهاء «هذه») قبل المتحرك بياء مدية، أيًّا كان ما قبلها. وتدل عليها ياء صغيرة.</translation>
    </message>
    <message>
        <source>The plural mīm before a vowelled letter</source>
        <translation>ميم الجمع قبل متحرك</translation>
    </message>
    <message>
        <source>The mīm of the plural takes a ḍammah and a long ū before any vowelled letter. A small wāw shows it.</source>
        <translation>تُضم ميم الجمع وتوصل بواو مدية قبل كل متحرك، وتدل عليها واو صغيرة.</translation>
    </message>
    <message>
        <source>This mīm belongs to the root of the word, so it has no ṣilah.</source>
        <translation>هذه الميم من أصل الكلمة، فلا صلة لها.</translation>
    </message>
    <message>
        <source>A final long ī that the skeleton leaves out, in yastaḥyī and waliyyī. A small yāʾ supplies it.</source>
        <translation>ياء مدية متطرفة محذوفة من الرسم في «يستحيي» و«وليّي»، فتُلحق ياء صغيرة.</translation>
    </message>
    <message>
        <source>This reading adds a final yāʾ that the skeleton lacks. A small yāʾ supplies it.</source>
        <translation>تثبت هذه الرواية ياءً متطرفة ليست في الرسم، فتُلحق ياء صغيرة.</translation>
    </message>
    <message>
        <source>Qunbul adds the yāʾ to this word, and al-Bazzī does not.</source>
        <translation>يثبت قنبل الياء في هذه الكلمة، ولا يثبتها البزي.</translation>
    </message>
    <message>
        <source>Silent alif in la-ʾuqsimu</source>
        <translation>الألف التي لا تُقرأ في «لأقسم»</translation>
    </message>
    <message>
        <source>Here lā is read as the short prefix la, so its alif is not read. The rounded zero marks it.</source>
        <translation>تُقرأ «لا» هنا لامًا مفتوحة بلا مد، فلا تُقرأ ألفها. ويدل على ذلك الصفر المستدير.</translation>
    </message>
    <message>
        <source>A madd sign at the end of a word looks ahead to a doubled tāʾ. The word that caused it is not in the passage.</source>
        <translation>علامة المد في آخر الكلمة سببها تاء مشددة بعدها، والكلمة التي سببتها ليست في المقطع.</translation>
    </message>
    <message>
        <source>At a stop this word ends in a long ī, so the letter after this vowel keeps its kasrah.</source>
        <translation>يوقف على هذه الكلمة بالياء، فيبقى الحرف الذي بعد المد مكسورا.</translation>
    </message>
    <message>
        <source>Stopping on yā abati</source>
        <translation>الوقف على «يا أبت»</translation>
    </message>
    <message>
        <source>The tāʾ is said as a vowelless hāʾ.</source>
        <translation>يوقف على التاء بهاء ساكنة.</translation>
    </message>
    <message>
        <source>Stopping on hād, wāl, wāq or bāq</source>
        <translation>الوقف على «هاد» و«وال» و«واق» و«باق»</translation>
    </message>
    <message>
        <source>The yāʾ that the tanwīn had driven out returns, and the word ends in a long ī.</source>
        <translation>تعود الياء التي حُذفت للتنوين، فيوقف بياء مدية.</translation>
    </message>
    <message>
        <source>Takbīr</source>
        <translation>التكبير</translation>
    </message>
    <message>
        <source>From the end of this sūrah to the end of the Qurʾān, Allāhu akbar may be said between the sūrahs. That is al-Bazzī&apos;s way, and by some Qunbul&apos;s too.</source>
        <translation>من آخر هذه السورة إلى آخر القرآن يجوز التكبير بين السور، وهو للبزي، ولقنبل عند بعضهم.</translation>
    </message>
    <message>
        <source>Stopping on hayhāt</source>
        <translation>الوقف على «هيهات»</translation>
    </message>
    <message>
        <source>Stopping on the asking mā</source>
        <translation>الوقف على «ما» الاستفهامية</translation>
    </message>
    <message>
        <source>One may also stop on it with a hāʾ of pause, as in ʿammah.</source>
        <translation>ويجوز الوقف عليها بهاء السكت، نحو «عمَّه».</translation>
    </message>
    <message>
        <source>Irkab maʿanā</source>
        <translation>«اركب معنا»</translation>
    </message>
    <message>
        <source>This šaddah comes from the tanwīn that is read on the word before. The print has there the yāʾ of a stop instead.</source>
        <translation>هذه الشدة من التنوين المقروء في الكلمة السابقة، وفي المصحف هناك ياء الوقف بدلًا منه.</translation>
    </message>
    <message>
        <source>The print has no letter for the first of the two hamzas of this word. This is probably a misprint.</source>
        <translation>ليس في المصحف حرف للأولى من همزتي هذه الكلمة. والأرجح أنه خطأ مطبعي.</translation>
    </message>
    <message>
        <source>In ṣirāṭ and three more words, the ṣād is read as a sīn. A small sīn above it shows that.</source>
        <translation>تُقرأ الصاد سينًا في «صراط» وثلاث كلمات أخرى، وتدل على ذلك سين صغيرة فوقها.</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 108, 514, 1048</source>
        <translation>الشاطبية 108، 514، 1048</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 191</source>
        <translation>الشاطبية 191</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 593</source>
        <translation>الشاطبية 593</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 427</source>
        <translation>الشاطبية 427</translation>
    </message>
    <message>
        <source>The asking hamza after a ḍammah</source>
        <translation>همزة الاستفهام بعد ضمة</translation>
    </message>
    <message>
        <source>Joined to the ḍammah of firʿawnu, the asking hamza becomes a wāw. A small wāw stands in its place.</source>
        <translation>تُبدل همزة الاستفهام واوًا إذا وُصلت بضمة «فرعون»، وتحل محلها واو صغيرة.</translation>
    </message>
    <message>
        <source>Hamza with i, after a hamza with a or i</source>
        <translation>همزة مكسورة بعد همزة مفتوحة أو مكسورة</translation>
    </message>
    <message>
        <source>Hamza with u, after a hamza with a or u</source>
        <translation>همزة مضمومة بعد همزة مفتوحة أو مضمومة</translation>
    </message>
    <message>
        <source>Hamza with a, after a hamza with a</source>
        <translation>همزة مفتوحة بعد همزة مفتوحة</translation>
    </message>
    <message>
        <source>In irkab maʿanā the vowelless bāʾ merges into the mīm, which is formed at the same place in the mouth. The bāʾ loses its sukūn, and the mīm takes a šaddah.</source>
        <translation>تُدغم الباء الساكنة في الميم في «اركب معنا» لاتحاد مخرجهما، فتُعرَّى الباء من السكون وتُشدَّد الميم.</translation>
    </message>
    <message>
        <source>Qunbul merges a bāʾ into a mīm only in irkab maʿanā. Here it stays clear.</source>
        <translation>لا يدغم قنبل الباء في الميم إلا في «اركب معنا»، وهي هنا مظهرة.</translation>
    </message>
    <message>
        <source>The ay of allaḏaynni</source>
        <translation>ياء اللين في «اللذينّ»</translation>
    </message>
    <message>
        <source>A doubled nūn follows the ay of this word, so that is held longer and takes the madd sign.</source>
        <translation>بعد ياء اللين في هذه الكلمة نون مشددة، فتُمد وتوضع عليها علامة المد.</translation>
    </message>
    <message>
        <source>Al-Bazzī adds the yāʾ to this word, and Qunbul does not.</source>
        <translation>يثبت البزي الياء في هذه الكلمة، ولا يثبتها قنبل.</translation>
    </message>
    <message>
        <source>The yāʾ of hādī and its kin</source>
        <translation>ياء «هادي» وأخواتها</translation>
    </message>
    <message>
        <source>This word has a tanwīn when joining, and ends in a long ī at a stop. In six places the print shows the stop, with a small yāʾ.</source>
        <translation>هذه الكلمة منونة في الوصل، ويوقف عليها بياء مدية. ويُظهر المصحف الوقف في ستة مواضع بياء صغيرة.</translation>
    </message>
    <message>
        <source>This is the prefix la, which is no word to stop on.</source>
        <translation>هذه لام الابتداء، وليست كلمة يوقف عليها.</translation>
    </message>
    <message>
        <source>Starting on the asking hamza</source>
        <translation>الابتداء بهمزة الاستفهام</translation>
    </message>
    <message>
        <source>In place of being softened, the hamza may become a long vowel. That has six counts before a vowelless letter.</source>
        <translation>يجوز إبدال الهمزة حرف مد بدل تسهيلها، ويُمد ست حركات قبل الساكن.</translation>
    </message>
    <message>
        <source>Stopping on bi-l-wādī</source>
        <translation>الوقف على «بالواد»</translation>
    </message>
    <message>
        <source>One may also stop without the yāʾ.</source>
        <translation>ويجوز الوقف بحذف الياء.</translation>
    </message>
    <message>
        <source>Hādī and its like, when joining</source>
        <translation>«هاد» وأخواتها في الوصل</translation>
    </message>
    <message>
        <source>The print shows the stop. When joining, the word has a tanwīn and no yāʾ.</source>
        <translation>ضُبطت الكلمة على الوقف، وهي في الوصل منونة بلا ياء.</translation>
    </message>
    <message>
        <source>In this way, the mīm of the plural takes a long ū before any vowelled letter. Before a hamza that is a munfaṣil. At a stop the mīm has no vowel.</source>
        <translation>على هذا الوجه توصل ميم الجمع بواو قبل كل متحرك، وهي قبل الهمزة مد منفصل. وتسكن الميم وقفا.</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 111, 169</source>
        <translation>الشاطبية 111، 169</translation>
    </message>
    <message>
        <source>The mīm of the plural is read with a ḍammah and a long ū, although this print shows it without a vowel.</source>
        <translation>تُقرأ ميم الجمع مضمومة موصولة بواو، وإن ضُبطت في هذا المصحف بالإسكان.</translation>
    </message>
    <message>
        <source>The mīm of the plural is read with a long ū. A hamza follows, so that is a munfaṣil.</source>
        <translation>توصل ميم الجمع بواو، وبعدها همزة فهي مد منفصل.</translation>
    </message>
    <message>
        <source>In this way, an ā that has two ways is said plain, although the print shows it tilted.</source>
        <translation>على هذا الوجه تُفتح الألف التي فيها وجهان، وإن ضُبطت في المصحف بالتقليل.</translation>
    </message>
    <message>
        <source>Šāṭibiyyah 314</source>
        <translation>الشاطبية 314</translation>
    </message>
    <message>
        <source>In the chosen way this ā is not tilted, although the print has the dot.</source>
        <translation>لا تُقلَّل هذه الألف على الوجه المختار، وإن ضُبطت بالنقطة.</translation>
    </message>
    <message>
        <source>Stopping on a badal</source>
        <translation>الوقف على البدل</translation>
    </message>
    <message>
        <source>This vowel is a badal too, so at a stop it is not made shorter than the badal.</source>
        <translation>هذا الحرف بدل أيضا، فلا يُنقص في الوقف عن مرتبة البدل.</translation>
    </message>
    <message>
        <source>In the chosen way this ā is tilted halfway, although the print has no dot. A lām before it is then light.</source>
        <translation>تُقلَّل هذه الألف على الوجه المختار وإن لم تُضبط بالنقطة، فترقَّق اللام إن كانت قبلها.</translation>
    </message>
    <message>
        <source>The name of an opening letter</source>
        <translation>اسم حرف مقطَّع</translation>
    </message>
    <message>
        <source>Hamzat al-waṣl, which is not read here</source>
        <translation>همزة وصل لا تُنطق هنا</translation>
    </message>
    <message>
        <source>A letter under a zero</source>
        <translation>حرف عليه صفر</translation>
    </message>
    <message>
        <source>An alif that is read only at a stop</source>
        <translation>ألف لا تُنطق إلا وقفا</translation>
    </message>
    <message>
        <source>A long vowel that is read short before hamzat al-waṣl</source>
        <translation>حرف مد يُحذف قبل همزة الوصل</translation>
    </message>
    <message>
        <source>The seat of a tanwīn</source>
        <translation>ألف التنوين</translation>
    </message>
    <message>
        <source>The seat of a small alif</source>
        <translation>صورة الألف الصغيرة</translation>
    </message>
    <message>
        <source>An alif that the print leaves without its zero</source>
        <translation>ألف لا تُنطق وإن خلت من الصفر</translation>
    </message>
    <message>
        <source>The wāw of ulāʾika</source>
        <translation>واو «أولئك»</translation>
    </message>
    <message>
        <source>The two yāʾs of bi-aydin, of which one is read</source>
        <translation>ياءا «بأييد»، ولا تُنطق إلا إحداهما</translation>
    </message>
    <message>
        <source>The tanwīn of ǧadalan, which Warš&apos;s print leaves without its small mīm</source>
        <translation>تنوين «جدلا» وقد خلا في مصحف ورش من الميم الصغيرة</translation>
    </message>
    <message>
        <source>A softened hamza</source>
        <translation>همزة مسهَّلة</translation>
    </message>
    <message>
        <source>A hamza that is changed into a wāw or a yāʾ</source>
        <translation>همزة مبدلة واوا أو ياء</translation>
    </message>
    <message>
        <source>The alif of a hamza whose vowel has moved</source>
        <translation>ألف همزة نُقلت حركتها</translation>
    </message>
    <message>
        <source>A long vowel</source>
        <translation>حرف مد</translation>
    </message>
    <message>
        <source>The doubled lām and the ā of Allāh</source>
        <translation>لام الجلالة المشددة وألفها</translation>
    </message>
    <message>
        <source>A hamza with a long ā</source>
        <translation>همزة بعدها ألف</translation>
    </message>
    <message>
        <source>The letters of al-āna, which are typed out of order</source>
        <translation>حروف «الآن» وقد رُقِنت على غير ترتيبها</translation>
    </message>
    <message>
        <source>A hamza</source>
        <translation>همزة</translation>
    </message>
    <message>
        <source>A small alif that only seats a hamza</source>
        <translation>ألف صغيرة هي صورة الهمزة</translation>
    </message>
    <message>
        <source>A joining stroke</source>
        <translation>مَطّة وصل</translation>
    </message>
    <message>
        <source>A tāʾ into which a ṭāʾ merges in part</source>
        <translation>تاء أُدغمت فيها الطاء إدغاما ناقصا</translation>
    </message>
    <message>
        <source>A consonant</source>
        <translation>حرف صامت</translation>
    </message>
    <message>
        <source>A šaddah</source>
        <translation>شدة</translation>
    </message>
    <message>
        <source>A snatched vowel</source>
        <translation>حركة مختلَسة</translation>
    </message>
    <message>
        <source>A vowel that begins as u and ends as i</source>
        <translation>حركة مركبة من ضمة وكسرة</translation>
    </message>
    <message>
        <source>A tanwīn</source>
        <translation>تنوين</translation>
    </message>
    <message>
        <source>A short vowel</source>
        <translation>حركة قصيرة</translation>
    </message>
    <message>
        <source>A sign that has no sound of its own</source>
        <translation>علامة لا صوت لها</translation>
    </message>
    <message>
        <source>A hidden nūn</source>
        <translation>نون مخفاة</translation>
    </message>
    <message>
        <source>A nūn that is hummed as a mīm</source>
        <translation>نون مقلوبة ميما مخفاة</translation>
    </message>
    <message>
        <source>A hidden mīm</source>
        <translation>ميم مخفاة</translation>
    </message>
    <message>
        <source>A letter that merges into the next</source>
        <translation>حرف مدغم فيما بعده</translation>
    </message>
    <message>
        <source>A letter into which the one before merges</source>
        <translation>حرف أُدغم فيه ما قبله</translation>
    </message>
    <message>
        <source>A sun letter after the article</source>
        <translation>حرف شمسي بعد لام التعريف</translation>
    </message>
    <message>
        <source>The lām of the article</source>
        <translation>لام التعريف</translation>
    </message>
    <message>
        <source>A helping vowel</source>
        <translation>حركة عارضة</translation>
    </message>
    <message>
        <source>A heavy letter</source>
        <translation>حرف مفخم</translation>
    </message>
    <message>
        <source>A light letter</source>
        <translation>حرف مرقق</translation>
    </message>
    <message>
        <source>A letter that is released with an echo</source>
        <translation>حرف مقلقل</translation>
    </message>
    <message>
        <source>A tilted vowel</source>
        <translation>حركة ممالة</translation>
    </message>
    <message>
        <source>A wāw or yāʾ that is held</source>
        <translation>حرف لين ممدود</translation>
    </message>
    <message>
        <source>hamza</source>
        <translation>همزة</translation>
    </message>
    <message>
        <source>alif with hamza</source>
        <translation>همزة على ألف</translation>
    </message>
    <message>
        <source>wāw with hamza</source>
        <translation>همزة على واو</translation>
    </message>
    <message>
        <source>alif with hamza below</source>
        <translation>همزة تحت ألف</translation>
    </message>
    <message>
        <source>yāʾ with hamza</source>
        <translation>همزة على ياء</translation>
    </message>
    <message>
        <source>alif</source>
        <translation>ألف</translation>
    </message>
    <message>
        <source>bāʾ</source>
        <translation>باء</translation>
    </message>
    <message>
        <source>tāʾ marbūṭah</source>
        <translation>تاء مربوطة</translation>
    </message>
    <message>
        <source>tāʾ</source>
        <translation>تاء</translation>
    </message>
    <message>
        <source>ṯāʾ</source>
        <translation>ثاء</translation>
    </message>
    <message>
        <source>ǧīm</source>
        <translation>جيم</translation>
    </message>
    <message>
        <source>ḥāʾ</source>
        <translation>حاء</translation>
    </message>
    <message>
        <source>ḫāʾ</source>
        <translation>خاء</translation>
    </message>
    <message>
        <source>dāl</source>
        <translation>دال</translation>
    </message>
    <message>
        <source>ḏāl</source>
        <translation>ذال</translation>
    </message>
    <message>
        <source>rāʾ</source>
        <translation>راء</translation>
    </message>
    <message>
        <source>zāy</source>
        <translation>زاي</translation>
    </message>
    <message>
        <source>sīn</source>
        <translation>سين</translation>
    </message>
    <message>
        <source>šīn</source>
        <translation>شين</translation>
    </message>
    <message>
        <source>ṣād</source>
        <translation>صاد</translation>
    </message>
    <message>
        <source>ḍād</source>
        <translation>ضاد</translation>
    </message>
    <message>
        <source>ṭāʾ</source>
        <translation>طاء</translation>
    </message>
    <message>
        <source>ẓāʾ</source>
        <translation>ظاء</translation>
    </message>
    <message>
        <source>ʿayn</source>
        <translation>عين</translation>
    </message>
    <message>
        <source>ġayn</source>
        <translation>غين</translation>
    </message>
    <message>
        <source>fāʾ</source>
        <translation>فاء</translation>
    </message>
    <message>
        <source>qāf</source>
        <translation>قاف</translation>
    </message>
    <message>
        <source>kāf</source>
        <translation>كاف</translation>
    </message>
    <message>
        <source>lām</source>
        <translation>لام</translation>
    </message>
    <message>
        <source>mīm</source>
        <translation>ميم</translation>
    </message>
    <message>
        <source>nūn</source>
        <translation>نون</translation>
    </message>
    <message>
        <source>hāʾ</source>
        <translation>هاء</translation>
    </message>
    <message>
        <source>wāw</source>
        <translation>واو</translation>
    </message>
    <message>
        <source>alif maqṣūrah</source>
        <translation>ألف مقصورة</translation>
    </message>
    <message>
        <source>yāʾ</source>
        <translation>ياء</translation>
    </message>
    <message>
        <source>hamzat al-waṣl</source>
        <translation>همزة وصل</translation>
    </message>
    <message>
        <source>returning yāʾ</source>
        <translation>الياء المعقوصة</translation>
    </message>
    <message>
        <source>fatḥah</source>
        <translation>فتحة</translation>
    </message>
    <message>
        <source>ḍammah</source>
        <translation>ضمة</translation>
    </message>
    <message>
        <source>kasrah</source>
        <translation>كسرة</translation>
    </message>
    <message>
        <source>šaddah</source>
        <translation>شدة</translation>
    </message>
    <message>
        <source>sukūn</source>
        <translation>سكون</translation>
    </message>
    <message>
        <source>tanwīn in a</source>
        <translation>تنوين فتح</translation>
    </message>
    <message>
        <source>tanwīn in u</source>
        <translation>تنوين ضم</translation>
    </message>
    <message>
        <source>tanwīn in i</source>
        <translation>تنوين كسر</translation>
    </message>
    <message>
        <source>open tanwīn in a</source>
        <translation>تنوين فتح متتابع</translation>
    </message>
    <message>
        <source>open tanwīn in u</source>
        <translation>تنوين ضم متتابع</translation>
    </message>
    <message>
        <source>open tanwīn in i</source>
        <translation>تنوين كسر متتابع</translation>
    </message>
    <message>
        <source>madd sign</source>
        <translation>علامة المد</translation>
    </message>
    <message>
        <source>hamza above</source>
        <translation>همزة فوقية</translation>
    </message>
    <message>
        <source>hamza below</source>
        <translation>همزة تحتية</translation>
    </message>
    <message>
        <source>dagger alif</source>
        <translation>ألف خنجرية</translation>
    </message>
    <message>
        <source>joining stroke</source>
        <translation>مطّة</translation>
    </message>
    <message>
        <source>small mīm</source>
        <translation>ميم صغيرة</translation>
    </message>
    <message>
        <source>small mīm below</source>
        <translation>ميم صغيرة تحتية</translation>
    </message>
    <message>
        <source>small wāw</source>
        <translation>واو صغيرة</translation>
    </message>
    <message>
        <source>small yāʾ</source>
        <translation>ياء صغيرة</translation>
    </message>
    <message>
        <source>small yāʾ above</source>
        <translation>ياء صغيرة فوقية</translation>
    </message>
    <message>
        <source>small nūn</source>
        <translation>نون صغيرة</translation>
    </message>
    <message>
        <source>small sīn</source>
        <translation>سين صغيرة</translation>
    </message>
    <message>
        <source>small sīn below</source>
        <translation>سين صغيرة تحتية</translation>
    </message>
    <message>
        <source>rounded zero</source>
        <translation>صفر مستدير</translation>
    </message>
    <message>
        <source>upright zero</source>
        <translation>صفر مستطيل</translation>
    </message>
    <message>
        <source>dot below</source>
        <translation>نقطة تحتية</translation>
    </message>
    <message>
        <source>dot above</source>
        <translation>نقطة فوقية</translation>
    </message>
    <message>
        <source>dot in the middle</source>
        <translation>نقطة في الوسط</translation>
    </message>
    <message>
        <source>ring below</source>
        <translation>دارة من أسفل</translation>
    </message>
    <message>
        <source>the sign to stop</source>
        <translation>علامة الوقف اللازم</translation>
    </message>
    <message>
        <source>the sign that prefers a stop</source>
        <translation>علامة الوقف الأولى</translation>
    </message>
    <message>
        <source>the sign that allows a stop</source>
        <translation>علامة الوقف الجائز</translation>
    </message>
    <message>
        <source>the sign that prefers joining</source>
        <translation>علامة الوصل الأولى</translation>
    </message>
    <message>
        <source>the sign of paired stops</source>
        <translation>علامة تعانق الوقف</translation>
    </message>
    <message>
        <source>the sign not to stop</source>
        <translation>علامة الوقف الممنوع</translation>
    </message>
    <message>
        <source>the sign of a saǧdah</source>
        <translation>علامة السجدة</translation>
    </message>
    <message>
        <source>the sign of a quarter ḥizb</source>
        <translation>علامة ربع الحزب</translation>
    </message>
    <message>
        <source>a short vowel</source>
        <translation>حركة</translation>
    </message>
    <message>
        <source>a tanwīn</source>
        <translation>تنوين</translation>
    </message>
    <message>
        <source>an open tanwīn</source>
        <translation>تنوين متتابع</translation>
    </message>
    <message>
        <source>a consonant</source>
        <translation>حرف صامت</translation>
    </message>
    <message>
        <source>a throat letter</source>
        <translation>حرف حلقي</translation>
    </message>
    <message>
        <source>a letter of iḫfāʾ</source>
        <translation>حرف إخفاء</translation>
    </message>
    <message>
        <source>a sun letter</source>
        <translation>حرف شمسي</translation>
    </message>
    <message>
        <source>a letter of qalqalah</source>
        <translation>حرف قلقلة</translation>
    </message>
    <message>
        <source>a raised letter</source>
        <translation>حرف استعلاء</translation>
    </message>
    <message>
        <source>a letter of madd</source>
        <translation>حرف مد</translation>
    </message>
    <message>
        <source>a letter or mark</source>
        <translation>حرف أو علامة</translation>
    </message>
    <message>
        <source>a word break</source>
        <translation>فاصل بين كلمتين</translation>
    </message>
    <message>
        <source>the word&apos;s start</source>
        <translation>أول الكلمة</translation>
    </message>
    <message>
        <source>the word&apos;s end</source>
        <translation>آخر الكلمة</translation>
    </message>
    <message>
        <source>hamzat al-waṣl with its dot</source>
        <translation>همزة الوصل بنقطتها</translation>
    </message>
    <message>
        <source>the āyah&apos;s end</source>
        <translation>رأس الآية</translation>
    </message>
    <message>
        <source>a vowel</source>
        <translation>حركة</translation>
    </message>
    <message>
        <source>a vowel that is read</source>
        <translation>حركة منطوقة</translation>
    </message>
    <message>
        <source>perhaps an unread alif</source>
        <translation>ربما ألف لا تُنطق</translation>
    </message>
    <message>
        <source>a long vowel</source>
        <translation>مد</translation>
    </message>
    <message>
        <source>a hamza</source>
        <translation>همزة</translation>
    </message>
    <message>
        <source>the hāʾ of Allāh</source>
        <translation>هاء لفظ الجلالة</translation>
    </message>
    <message>
        <source>the start of the article</source>
        <translation>ما يسبق لام التعريف</translation>
    </message>
    <message>
        <source>the letter of a long vowel</source>
        <translation>حرف مد</translation>
    </message>
    <message>
        <source>the lām of Allāh</source>
        <translation>لام لفظ الجلالة</translation>
    </message>
    <message>
        <source>a tanwīn in a</source>
        <translation>تنوين فتح</translation>
    </message>
    <message>
        <source>a short ending</source>
        <translation>حركة إعراب</translation>
    </message>
    <message>
        <source>the word&apos;s last vowel or tanwīn</source>
        <translation>حركة آخر الكلمة أو تنوينها</translation>
    </message>
    <message>
        <source>the word&apos;s last letter</source>
        <translation>آخر حرف في الكلمة</translation>
    </message>
    <message>
        <source>the end of a word that owns this vowel</source>
        <translation>آخر كلمة هذه حركتها الأصلية</translation>
    </message>
    <message>
        <source>the mīm of the plural</source>
        <translation>ميم الجمع</translation>
    </message>
    <message>
        <source>tajwid</source>
        <translation>التجويد</translation>
    </message>
    <message>
        <source>vowels</source>
        <translation>الشكل</translation>
    </message>
    <message>
        <source>dots</source>
        <translation>النقط</translation>
    </message>
    <message>
        <source>rasm</source>
        <translation>الرسم</translation>
    </message>
    <message>
        <source>added</source>
        <translation>زيادة</translation>
    </message>
    <message>
        <source>omitted</source>
        <translation>سقط</translation>
    </message>
    <message>
        <source>noun</source>
        <translation>اسم</translation>
    </message>
    <message>
        <source>proper noun</source>
        <translation>اسم علم</translation>
    </message>
    <message>
        <source>adjective</source>
        <translation>صفة</translation>
    </message>
    <message>
        <source>imperative verbal noun</source>
        <translation>اسم فعل أمر</translation>
    </message>
    <message>
        <source>pronoun</source>
        <translation>ضمير</translation>
    </message>
    <message>
        <source>demonstrative</source>
        <translation>اسم إشارة</translation>
    </message>
    <message>
        <source>relative pronoun</source>
        <translation>اسم موصول</translation>
    </message>
    <message>
        <source>adverb of time</source>
        <translation>ظرف زمان</translation>
    </message>
    <message>
        <source>adverb of place</source>
        <translation>ظرف مكان</translation>
    </message>
    <message>
        <source>verb</source>
        <translation>فعل</translation>
    </message>
    <message>
        <source>preposition</source>
        <translation>حرف جر</translation>
    </message>
    <message>
        <source>conjunction</source>
        <translation>حرف عطف</translation>
    </message>
    <message>
        <source>subordinating conjunction</source>
        <translation>حرف مصدري</translation>
    </message>
    <message>
        <source>conditional</source>
        <translation>أداة شرط</translation>
    </message>
    <message>
        <source>interrogative</source>
        <translation>أداة استفهام</translation>
    </message>
    <message>
        <source>negative particle</source>
        <translation>حرف نفي</translation>
    </message>
    <message>
        <source>opening letters</source>
        <translation>حروف مقطعة</translation>
    </message>
    <message>
        <source>particle</source>
        <translation>حرف</translation>
    </message>
    <message>
        <source>Ibrāhīm</source>
        <translation>إبراهيم</translation>
    </message>
    <message>
        <source>The print leaves out the yāʾ of this name only in sūrah 2. Hišām reads Ibrāhām there, and at 18 other places. Where do the manuscripts leave it out?</source>
        <translation>يحذف المطبوع ياء هذا الاسم في سورة البقرة وحدها. ويقرؤه هشام «إبراهام» فيها وفي 18 موضعًا غيرها. فأين تحذفها المخطوطات؟</translation>
    </message>
    <message>
        <source>al-Dānī, al-Taysīr fī l-qirāʾāt al-sabʿ, on 2:124, for Hišām&apos;s places</source>
        <translation>الداني، التيسير في القراءات السبع، عند الآية 124 من البقرة، لمواضع هشام</translation>
    </message>
    <message>
        <source>the 69 places are those of the printed text</source>
        <translation>المواضع التسعة والستون من النص المطبوع</translation>
    </message>
    <message>
        <source>other</source>
        <translation>غير ذلك</translation>
    </message>
    <message>
        <source>Sūrah 2</source>
        <translation>سورة البقرة</translation>
    </message>
    <message>
        <source>with yāʾ</source>
        <translation>بالياء</translation>
    </message>
    <message>
        <source>without yāʾ</source>
        <translation>بغير ياء</translation>
    </message>
    <message>
        <source>Hišām&apos;s other places</source>
        <translation>سائر مواضع هشام</translation>
    </message>
    <message>
        <source>Elsewhere</source>
        <translation>بقية المواضع</translation>
    </message>
    <message>
        <source>Niʿmah</source>
        <translation>نعمة</translation>
    </message>
    <message>
        <source>The print ends this word with an open tāʾ at 11 of the 34 places where it is singular and has no suffix. Do the manuscripts spell each place alike?</source>
        <translation>يرسم المطبوع هذه الكلمة بالتاء المبسوطة في 11 موضعًا من 34 جاءت فيها مفردة غير متصلة بضمير. فهل تتفق المخطوطات في رسم كل موضع؟</translation>
    </message>
    <message>
        <source>Marijn van Putten, “‘The Grace of God’ as evidence for a written Uthmanic archetype”, Bulletin of SOAS 82 (2019), 271–288, puts the question</source>
        <translation>طرح المسألة Marijn van Putten, “‘The Grace of God’ as evidence for a written Uthmanic archetype”, Bulletin of SOAS 82 (2019), 271–288</translation>
    </message>
    <message>
        <source>the places are those of the printed text</source>
        <translation>المواضع من النص المطبوع</translation>
    </message>
    <message>
        <source>Printed with tāʾ</source>
        <translation>في المطبوع بالتاء</translation>
    </message>
    <message>
        <source>Printed with hāʾ</source>
        <translation>في المطبوع بالهاء</translation>
    </message>
    <message>
        <source>Regional variants</source>
        <translation>اختلاف مصاحف الأمصار</translation>
    </message>
    <message>
        <source>The codices that ʿUṯmān sent out are reported to have differed at these 44 words. Each group names the regions that did not have the printed form.</source>
        <translation>رُوي أن المصاحف التي بعث بها عثمان اختلفت في هذه الكلمات الأربع والأربعين. وتسمّي كل مجموعة الأمصار التي خالف رسمُها المطبوع.</translation>
    </message>
    <message>
        <source>al-Dānī, al-Muqniʿ fī rasm maṣāḥif al-amṣār, pp. 106–116 of OpenITI&apos;s text Shamela0010918</source>
        <translation>الداني، المقنع في رسم مصاحف الأمصار، ص 106–116 من نص OpenITI رقم Shamela0010918</translation>
    </message>
    <message>
        <source>Syria</source>
        <translation>الشام</translation>
    </message>
    <message>
        <source>printed</source>
        <translation>كالمطبوع</translation>
    </message>
    <message>
        <source>regional</source>
        <translation>كرسم المصر</translation>
    </message>
    <message>
        <source>One report gives the Syrian bāʾ to the word before this alone.</source>
        <translation>في رواية أن الباء زيدت في مصحف الشام في الكلمة السابقة وحدها.</translation>
    </message>
    <message>
        <source>Medina, Syria</source>
        <translation>المدينة والشام</translation>
    </message>
    <message>
        <source>Medina, Syria, Mecca</source>
        <translation>المدينة والشام ومكة</translation>
    </message>
    <message>
        <source>Syria, Mecca</source>
        <translation>الشام ومكة</translation>
    </message>
    <message>
        <source>Early scribes also write qāla without its alif, so that spelling fits either reading.</source>
        <translation>يكتب النساخ الأوائل «قال» بغير ألف أيضًا، فهذا الرسم يحتمل القراءتين.</translation>
    </message>
    <message>
        <source>either</source>
        <translation>يحتمل الوجهين</translation>
    </message>
    <message>
        <source>All but Kufa</source>
        <translation>غير الكوفة</translation>
    </message>
    <message>
        <source>Early scribes also write qāla without its alif, so that spelling fits either reading. What Mecca had here is not certain.</source>
        <translation>يكتب النساخ الأوائل «قال» بغير ألف أيضًا، فهذا الرسم يحتمل القراءتين. ولا يُقطع برسم مصحف مكة هنا.</translation>
    </message>
    <message>
        <source>Another report has the printed form in all of Iraq.</source>
        <translation>وفي رواية أخرى أن مصاحف العراق كلها كالمطبوع.</translation>
    </message>
    <message>
        <source>Kufa</source>
        <translation>الكوفة</translation>
    </message>
    <message>
        <source>All but Medina and Syria</source>
        <translation>غير المدينة والشام</translation>
    </message>
    <message>
        <source>Basra</source>
        <translation>البصرة</translation>
    </message>
    <message>
        <source>Mecca</source>
        <translation>مكة</translation>
    </message>
    <message>
        <source>only the pattern differs</source>
        <translation>لا يختلف إلا النمط</translation>
    </message>
    <message>
        <source>not in {}</source>
        <translation>ليس في رواية {}</translation>
    </message>
    <message>
        <source>as in {}</source>
        <translation>كما في رواية {}</translation>
    </message>
    <message>
        <source>only in {}</source>
        <translation>في رواية {} وحدها</translation>
    </message>
    <message>
        <source>{}; written, not heard</source>
        <translation>{}؛ يُكتب ولا يُسمع</translation>
    </message>
    <message>
        <source>A pattern mostly differs because the prints spell the same sound otherwise, but it may also take in other words.</source>
        <translation>يختلف النمط غالبًا لأن المصاحف تضبط الصوت نفسه ضبطًا مختلفًا، وقد يشمل مع ذلك كلمات أخرى.</translation>
    </message>
    <message>
        <source>It may hold here too, since not all of this recitation is described.</source>
        <translation>قد يجري هنا أيضًا، فليست كل أحكام هذه الرواية موصوفة.</translation>
    </message>
    <message>
        <source>Either it does not hold here, or another rule does its work.</source>
        <translation>إما أنه لا يجري هنا، وإما أن قاعدة أخرى تقوم مقامه.</translation>
    </message>
    <message>
        <source>{} ({}: {})</source>
        <translation>{} ({}: {})</translation>
    </message>
    <message>
        <source>always, but across two words only when joining</source>
        <translation>دائمًا، وبين كلمتين في الوصل فقط</translation>
    </message>
    <message>
        <source>no length</source>
        <translation>بلا مد</translation>
    </message>
    <message>
        <source>line {}, column {}</source>
        <translation>السطر {}، العمود {}</translation>
    </message>
    <message>
        <source>table {}, row {}</source>
        <translation>الجدول {}، الصف {}</translation>
    </message>
    <message>
        <source>sheet {}, row {}</source>
        <translation>الورقة {}، الصف {}</translation>
    </message>
    <message>
        <source>{}, paragraph {}</source>
        <translation>{}، الفقرة {}</translation>
    </message>
    <message>
        <source>paragraph {}</source>
        <translation>الفقرة {}</translation>
    </message>
    <message>
        <source>Put the marks of tajwīd back, and name each rule.</source>
        <translation>أعد علامات التجويد إلى النص، واذكر اسم كل حكم.</translation>
    </message>
    <message>
        <source>Mark each rule, and name it.</source>
        <translation>حدد مواضع الأحكام، واذكر اسم كل حكم.</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>نموذج الإجابة</translation>
    </message>
    <message>
        <source>Places: {}</source>
        <translation>المواضع: {}</translation>
    </message>
    <message>
        <source>It is not {}: {}</source>
        <translation>وليس {}: {}</translation>
    </message>
    <message>
        <source>This is {}: {}</source>
        <translation>هذا {}: {}</translation>
    </message>
    <message>
        <source>No {} here: {}</source>
        <translation>لا {} هنا: {}</translation>
    </message>
    <message>
        <source>This word has {} only {}, and that is not how it is read here.</source>
        <translation>في هذه الكلمة {} {} فقط، وليست كذلك هنا.</translation>
    </message>
    <message>
        <source>The rules find no {} in this word.</source>
        <translation>لم يُعثر في هذه الكلمة على حكم {}.</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>تمارين</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Underline every place of {} in these āyāt.</source>
        <translation>ضع خطًّا تحت كل موضع فيه {} في هذه الآيات.</translation>
    </message>
    <message>
        <source>Underline every place of these rules, and name each: {}.</source>
        <translation>ضع خطًّا تحت كل موضع من مواضع هذه الأحكام، واذكر اسمه: {}.</translation>
    </message>
    <message>
        <source>The range has no other āyah for an exercise. Choose a wider one.</source>
        <translation>لم تبق في النطاق آية للتمارين. اختر نطاقًا أوسع.</translation>
    </message>
    <message>
        <source>The range has no place for this rule.</source>
        <translation>ليس في النطاق موضع لهذا الحكم.</translation>
    </message>
    <message>
        <source>The range has no example for: {}</source>
        <translation>ليس في النطاق مثال على: {}</translation>
    </message>
    <message>
        <source>The whole Qurʾān</source>
        <translation>القرآن كله</translation>
    </message>
    <message>
        <source>Sūrah {}</source>
        <translation>سورة {}</translation>
    </message>
    <message>
        <source>Juzʾ {}</source>
        <translation>الجزء {}</translation>
    </message>
    <message>
        <source>Page {}</source>
        <translation>الصفحة {}</translation>
    </message>
    <message>
        <source>The way is: {}.</source>
        <translation>الوجه المختار: {}.</translation>
    </message>
    <message>
        <source> + </source>
        <translation>، ثم </translation>
    </message>
    <message>
        <source>; or </source>
        <translation>؛ أو </translation>
    </message>
    <message>
        <source>one of several forms</source>
        <translation>إحدى صور عدة</translation>
    </message>
    <message>
        <source>({})</source>
        <translation>{}</translation>
    </message>
    <message>
        <source>2 counts</source>
        <translation>حركتان</translation>
    </message>
    <message>
        <source>; </source>
        <translation>؛ </translation>
    </message>
    <message>
        <source>{} counts</source>
        <translation>{} حركات</translation>
    </message>
    <message>
        <source>{} or {}</source>
        <translation>{} أو {}</translation>
    </message>
    <message>
        <source>Basmala of {}, word {}</source>
        <translation>بسملة السورة {}، الكلمة {}</translation>
    </message>
    <message>
        <source>Basmala of {}</source>
        <translation>بسملة السورة {}</translation>
    </message>
    <message>
        <source>There is a stop on {}.</source>
        <translation>يوقف على {}.</translation>
    </message>
    <message>
        <source>There is none on {}.</source>
        <translation>لا يوقف على {}.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>، </translation>
    </message>
    <message>
        <source>not {}</source>
        <translation>ليس {}</translation>
    </message>
    <message>
        <source>{}, up to and including what is found</source>
        <translation>{}، بما في ذلك الحرف نفسه</translation>
    </message>
    <message>
        <source>{} others</source>
        <translation>{} غيرها</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>لا شيء</translation>
    </message>
    <message>
        <source>perhaps {}</source>
        <translation>ربما {}</translation>
    </message>
    <message>
        <source>{}, any number of times</source>
        <translation>{}، أي عدد من المرات</translation>
    </message>
    <message>
        <source>{}, repeated</source>
        <translation>{}، مرة أو أكثر</translation>
    </message>
    <message>
        <source>(before {})</source>
        <translation>على أن يليه {}</translation>
    </message>
    <message>
        <source>(not before {})</source>
        <translation>على ألا يليه {}</translation>
    </message>
    <message>
        <source>(after {})</source>
        <translation>على أن يسبقه {}</translation>
    </message>
    <message>
        <source>(not after {})</source>
        <translation>على ألا يسبقه {}</translation>
    </message>
    <message>
        <source>any character</source>
        <translation>أي محرف</translation>
    </message>
    <message>
        <source>{} to {}</source>
        <translation>من {} إلى {}</translation>
    </message>
    <message>
        <source>anything but {}</source>
        <translation>أي شيء سوى {}</translation>
    </message>
</context>
<context>
    <name>Entries</name>
    <message>
        <source>Written layer</source>
        <translation>الطبقة المكتوبة</translation>
    </message>
    <message>
        <source>Recited, but not marked</source>
        <translation>يُتلى ولا علامة له</translation>
    </message>
    <message>
        <source>Why not</source>
        <translation>لِمَ لم ينطبق</translation>
    </message>
    <message>
        <source>From the āyah before</source>
        <translation>من الآية السابقة</translation>
    </message>
    <message>
        <source>Rules of the word before</source>
        <translation>أحكام الكلمة السابقة</translation>
    </message>
    <message>
        <source>With other stops</source>
        <translation>مع وقوف أخرى</translation>
    </message>
    <message>
        <source>Routine</source>
        <translation>أحكام متكررة</translation>
    </message>
    <message>
        <source>No {}</source>
        <translation>لا {}</translation>
    </message>
    <message>
        <source>does not apply</source>
        <translation>لا ينطبق</translation>
    </message>
    <message>
        <source>when joining, so not at this stop</source>
        <translation>وصلًا، فلا يثبت في هذا الوقف</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>لا يُنطق</translation>
    </message>
    <message>
        <source>counts: {}</source>
        <translation>الحركات: {}</translation>
    </message>
</context>
<context>
    <name>ErrorReporter</name>
    <message>
        <source>Something went wrong: {}</source>
        <translation>حدث خطأ: {}</translation>
    </message>
    <message>
        <source>Help &gt; Error Log has the details.</source>
        <translation>التفاصيل في «سجل الأخطاء» من قائمة «مساعدة».</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Print</source>
        <translation>طباعة</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>تصدير</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;صدِّر…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>ا&amp;طبع…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>أغلق</translation>
    </message>
    <message>
        <source>Type a range.</source>
        <translation>اكتب نطاقًا.</translation>
    </message>
    <message>
        <source>Verses: {:,}.</source>
        <translation>الآيات: {:,}.</translation>
    </message>
    <message>
        <source>The preview is of the first few alone.</source>
        <translation>المعاينة لأوائلها فقط.</translation>
    </message>
    <message>
        <source>Each page on which one of them begins is printed whole.</source>
        <translation>تُطبع كاملةً كل صفحة تبدأ فيها إحدى هذه الآيات.</translation>
    </message>
    <message>
        <source>A page of the muṣḥaf has no room for a transliteration.</source>
        <translation>لا تتسع صفحة المصحف للنقحرة.</translation>
    </message>
    <message>
        <source>Only the answer key has the transliteration.</source>
        <translation>تظهر النقحرة في مفتاح الإجابة وحده.</translation>
    </message>
    <message>
        <source>Families removed: {}.</source>
        <translation>الأبواب المنزوعة: {}.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>لا شيء</translation>
    </message>
    <message>
        <source>The legend below the text chooses which colours show.</source>
        <translation>مفتاح الألوان تحت النص يحدد ما يظهر منها.</translation>
    </message>
    <message>
        <source>The font is embedded with kfgqpc only, so each browser will draw this in a font of its own. The preview shows the file&apos;s source.</source>
        <translation>لا يُضمَّن الخط إلا مع kfgqpc، فسيرسم كل متصفح هذا النص بخط من عنده. والمعاينة تعرض مصدر الملف.</translation>
    </message>
    <message>
        <source>Further pages go to name-2.png, name-3.png and so on.</source>
        <translation>تُحفظ الصفحات التالية في name-2.png و name-3.png وهكذا.</translation>
    </message>
    <message>
        <source> and {} more pages</source>
        <translation> وصفحات أخرى عددها {}</translation>
    </message>
    <message>
        <source>Exported to {}</source>
        <translation>صُدِّر إلى {}</translation>
    </message>
    <message>
        <source>Sent to the printer</source>
        <translation>أُرسل إلى الطابعة</translation>
    </message>
</context>
<context>
    <name>ExportPreview</name>
    <message>
        <source>Preview</source>
        <translation>المعاينة</translation>
    </message>
</context>
<context>
    <name>FamilyChooser</name>
    <message>
        <source>The detajwīdised text lacks the marks of:</source>
        <translation>يخلو النص المجرد من علامات:</translation>
    </message>
    <message>
        <source>All</source>
        <translation>الكل</translation>
    </message>
    <message>
        <source>None</source>
        <translation>لا شيء</translation>
    </message>
    <message>
        <source>Families to remove</source>
        <translation>الأبواب المنزوعة</translation>
    </message>
    <message>
        <source>Which families the detajwīdised text lacks, here and in exports</source>
        <translation>الأبواب التي يخلو منها النص المجرد، هنا وفي التصدير</translation>
    </message>
    <message>
        <source>&amp;Families to Remove…</source>
        <translation>الأ&amp;بواب المنزوعة…</translation>
    </message>
    <message>
        <source>What to take off: {} of {}</source>
        <translation>ما يُنزع: {} من {}</translation>
    </message>
    <message>
        <source>What to take off</source>
        <translation>ما يُنزع</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>This is too large for a figure. Show signs, or ask for less.</source>
        <translation>هذا أكبر من أن يكون شكلًا. اعرض العلامات بدل الكلمات، أو اسأل عن مواضع أقل.</translation>
    </message>
    <message>
        <source>A count such as 7+1 is of clear and of uncertain places.</source>
        <translation>في عدد مثل ‎7+1‎ سبعة مواضع واضحة وموضع غير مؤكد.</translation>
    </message>
</context>
<context>
    <name>FiguresModel</name>
    <message>
        <source>Starts at</source>
        <translation>يبدأ عند</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>الكلمات</translation>
    </message>
</context>
<context>
    <name>Filters</name>
    <message>
        <source>Kind of difference</source>
        <translation>نوع الفرق</translation>
    </message>
    <message>
        <source>Every kind</source>
        <translation>كل الأنواع</translation>
    </message>
    <message>
        <source>Verses divided otherwise</source>
        <translation>اختلاف رؤوس الآي</translation>
    </message>
</context>
<context>
    <name>FindingDetail</name>
    <message>
        <source>Place</source>
        <translation>الموضع</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>Code points</source>
        <translation>رموز المحارف</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>الموجود</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>المتوقَّع</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>لا شيء</translation>
    </message>
    <message>
        <source>{} in place of {}</source>
        <translation>{} بدل {}</translation>
    </message>
</context>
<context>
    <name>FindingList</name>
    <message>
        <source>Place and reason</source>
        <translation>الموضع والسبب</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>الموجود</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>المتوقَّع</translation>
    </message>
</context>
<context>
    <name>Fonts</name>
    <message>
        <source>The system rejects the font {}, and another font would draw wrong marks. The file may be damaged, or this computer may block fonts that are not installed.</source>
        <translation>يرفض النظام الخط {}، وأي خط آخر سيرسم علامات خاطئة. قد يكون الملف تالفًا، أو يكون هذا الحاسوب يمنع الخطوط غير المثبَّتة.</translation>
    </message>
</context>
<context>
    <name>HeatMap</name>
    <message>
        <source>{} (its peak)</source>
        <translation>{} (وأعلى قيمة)</translation>
    </message>
    <message>
        <source>% of the row&apos;s peak</source>
        <translation>٪ من أعلى قيمة في الصف</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>&amp;Reading the Inspector</source>
        <translation>&amp;قراءة لوحة الأحكام</translation>
    </message>
    <message>
        <source>Reading the inspector</source>
        <translation>قراءة لوحة الأحكام</translation>
    </message>
    <message>
        <source>## Reading the inspector

Click a word. It appears **detajwīdised**, with the marks of recitation taken off, and as printed.
Below is a row for each rule, with the most notable first. For an āyah, routine rules are gathered.
A row says when its rule holds, and how many counts a madd lasts. Click it to open it, and to mark
its letters in the text.

- The open row quotes the printed text. Blue is what must come before, yellow what is rewritten,
  and violet what must follow. The regex and its reading in words have the same three tints.
- The regex leads from the plain text to the printed one, and writes what stands after the arrow.
  Rest the pointer on a name such as `{SUKUN}`, or reach it with Tab and the arrows, to see its
  letters. Click a folded regex to see all of it.
  **More** has the lesson, this one step, and the regex that takes the marks off.
- **Recited, but not marked** lists what is heard although the spelling does not change.
- **Why not** lists rules whose context is there, and says what blocks each.
- **Rules of the word before** are those that this word only causes.
- **With other stops** lists what a stop, a start or a join would bring.

Tick **Stop on this word** to see what a stop changes, and how the next word is begun.

### Colours

The line below the text colours it by the written layer or by the recitation. Click a colour to hide
it, or right-click to show it alone or to change it. **Only…** colours just the rules that you tick.
Handouts have the colours that are on screen.

### Keys

- **Left, Right:** the next word, the word before. **Up, Down:** by āyah; with Shift, select.
- **Escape:** the rules of the whole āyah. **Ctrl+J:** stop on this word, or read on.
- **Ctrl+T:** the layer off and on. **Ctrl+G:** go to. **Ctrl+D:** bookmark. **Ctrl+F:** search.
- **Ctrl+4, 5, 6:** a list, one page, two pages. **Page Up, Page Down:** turn. **F11:** present.
- **Ctrl+Shift+L:** a lesson. **Ctrl+Shift+P:** practice.
- **Ctrl+E:** export. **Ctrl+P:** print. **Ctrl+L:** to the text. **Ctrl+I:** to the inspector.</source>
        <translation>## قراءة لوحة الأحكام

انقر كلمة، فتظهر **مجردة** من علامات التلاوة، وكما طُبعت. وتحتها صف لكل حكم، أولاها بالعناية أولًا. وتُجمع الأحكام المتكررة عند عرض الآية كلها. ويذكر الصف متى يثبت الحكم، ومقدار المد. انقره ليُفتح وتُعلَّم حروفه في النص.

- الصف المفتوح يقتبس النص المطبوع. الأزرق ما يجب أن يسبق، والأصفر ما يُعاد ضبطه، والبنفسجي ما يجب أن يلي. وللتعبير النمطي وقراءته بالكلمات الألوان الثلاثة نفسها.
- التعبير النمطي ينقل من النص المجرد إلى المطبوع، ويكتب ما بعد السهم. ضع المؤشر على اسم مثل `{SUKUN}`، أو انتقل إليه بمفتاح Tab والأسهم، لترى حروفه. وانقر التعبير المطويّ لتراه كله. وفي **المزيد** الدرس، وهذه الخطوة وحدها، والتعبير الذي ينزع العلامات.
- **يُتلى ولا علامة له**: ما يُسمع ولا يتغير به الضبط.
- **لِمَ لم ينطبق**: أحكام وُجد سياقها، مع ذكر المانع من كل منها.
- **أحكام الكلمة السابقة**: ما كانت هذه الكلمة سببه فحسب.
- **مع وقوف أخرى**: ما يأتي به الوقف أو الابتداء أو الوصل.

اختر **قف على هذه الكلمة** لترى ما يغيّره الوقف، وكيف يُبتدأ بما بعدها.

### الألوان

السطر تحت النص يلوّنه بالطبقة المكتوبة أو بالتلاوة. انقر لونًا لتخفيه، أو انقره بالزر الأيمن لتعرضه وحده أو تغيّره. و**فقط…** تلوّن الأحكام التي تختارها وحدها. وتأخذ المذكرات الألوان التي على الشاشة.

### المفاتيح

- **السهمان الأيسر والأيمن:** الكلمة التالية والسابقة. **الأعلى والأسفل:** آية آية، ومع Shift للتحديد.
- أحكام الآية كلها: **Escape**. الوقف على الكلمة أو وصلها: **Ctrl+J**.
- نزع الطبقة وإعادتها: **Ctrl+T**. الانتقال: **Ctrl+G**. المفضلة: **Ctrl+D**. البحث: **Ctrl+F**.
- القائمة، صفحة، صفحتان: **Ctrl+4** و**Ctrl+5** و**Ctrl+6**. تقليب الصفحات: **Page Up** و**Page Down**. العرض: **F11**.
- الدرس: **Ctrl+Shift+L**. التدريب: **Ctrl+Shift+P**.
- التصدير: **Ctrl+E**. الطباعة: **Ctrl+P**. إلى النص: **Ctrl+L**. إلى لوحة الأحكام: **Ctrl+I**.</translation>
    </message>
</context>
<context>
    <name>Inspector</name>
    <message>
        <source>Whole āyah</source>
        <translation>الآية كلها</translation>
    </message>
    <message>
        <source>Rules that fired</source>
        <translation>الأحكام الواقعة</translation>
    </message>
    <message>
        <source>&amp;Inspector</source>
        <translation>لوحة الأ&amp;حكام</translation>
    </message>
    <message>
        <source>S&amp;ounds of the Word</source>
        <translation>أ&amp;صوات الكلمة</translation>
    </message>
    <message>
        <source>Only some rules of recitation are given for {}. The others are not described.</source>
        <translation>لا يُذكر لرواية {} إلا بعض أحكام التلاوة، وبقيتها غير موصوفة.</translation>
    </message>
    <message>
        <source>Shown as printed. {}</source>
        <translation>معروضة كما طُبعت. {}</translation>
    </message>
    <message>
        <source>Nothing is said of how this word is recited: it lacks its marks, or is not in the spelling or the reading that the rules are for.</source>
        <translation>لا يُذكر شيء عن تلاوة هذه الكلمة: فهي غير مشكولة، أو ليست بالرسم أو الرواية التي وُضعت لها الأحكام.</translation>
    </message>
    <message>
        <source>Each letter of this word is read as it is written.</source>
        <translation>كل حرف في هذه الكلمة يُقرأ كما كُتب.</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>Legend</source>
        <translation>مفتاح الألوان</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>التلوين بحسب</translation>
    </message>
    <message>
        <source>Only…</source>
        <translation>فقط…</translation>
    </message>
    <message>
        <source>&amp;Written layer</source>
        <translation>الطبقة ال&amp;مكتوبة</translation>
    </message>
    <message>
        <source>&amp;Recitation</source>
        <translation>ال&amp;تلاوة</translation>
    </message>
    <message>
        <source>&amp;No colours</source>
        <translation>&amp;بلا ألوان</translation>
    </message>
    <message>
        <source>As in &amp;printed muṣḥafs</source>
        <translation>كما في ال&amp;مصاحف المطبوعة</translation>
    </message>
    <message>
        <source>Colour-&amp;blind safe</source>
        <translation>مناسبة ل&amp;عمى الألوان</translation>
    </message>
    <message>
        <source>All</source>
        <translation>الكل</translation>
    </message>
    <message>
        <source>None</source>
        <translation>لا شيء</translation>
    </message>
    <message>
        <source>&amp;Change a Colour</source>
        <translation>&amp;غيّر لونًا</translation>
    </message>
    <message>
        <source>&amp;Forget My Colours</source>
        <translation>ا&amp;نسَ ألواني</translation>
    </message>
    <message>
        <source>Click to hide</source>
        <translation>انقر للإخفاء</translation>
    </message>
    <message>
        <source>Click to show</source>
        <translation>انقر للإظهار</translation>
    </message>
    <message>
        <source>Or one colour</source>
        <translation>أو لون واحد</translation>
    </message>
    <message>
        <source>Only This</source>
        <translation>هذا فقط</translation>
    </message>
    <message>
        <source>Change This Colour…</source>
        <translation>غيّر هذا اللون…</translation>
    </message>
</context>
<context>
    <name>LessonPanel</name>
    <message>
        <source>Language of the lesson</source>
        <translation>لغة الدرس</translation>
    </message>
    <message>
        <source>No transliteration</source>
        <translation>بلا نقحرة</translation>
    </message>
    <message>
        <source>Transliteration</source>
        <translation>النقل الصوتي</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>مثال</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>بدِّل</translation>
    </message>
    <message>
        <source>Take another example of the same letter</source>
        <translation>خذ مثالًا آخر على الحرف نفسه</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>احذف</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>ابدأ من جديد</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>اطبع…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>احفظ…</translation>
    </message>
    <message>
        <source>Sent to the printer</source>
        <translation>أُرسل إلى الطابعة</translation>
    </message>
    <message>
        <source>PDF (*.pdf);;Web page (*.html)</source>
        <translation>مستند PDF (*.pdf);;صفحة وِب (*.html)</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <translation>حفظ الدرس</translation>
    </message>
    <message>
        <source>Saved to {}.</source>
        <translation>حُفظ في {}.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>المعاينة</translation>
    </message>
</context>
<context>
    <name>LibraryPage</name>
    <message>
        <source>Add files or zips…</source>
        <translation>أضف ملفات أو أرشيفات…</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>أضف مجلدًا…</translation>
    </message>
    <message>
        <source>Open in Compare</source>
        <translation>افتح في المقابلة</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>احذف</translation>
    </message>
    <message>
        <source>Show all remarks</source>
        <translation>اعرض كل الملاحظات</translation>
    </message>
    <message>
        <source>Transcriptions (*.xml *.tei *.txt *.docx *.zip);;All files (*)</source>
        <translation>نصوص المخطوطات (*.xml *.tei *.txt *.docx *.zip);;كل الملفات (*)</translation>
    </message>
    <message>
        <source>Add manuscripts</source>
        <translation>إضافة مخطوطات</translation>
    </message>
    <message>
        <source>Added: {:,}. Replaced: {:,}. Unchanged: {:,}. Skipped: {:,}.</source>
        <translation>أُضيف: {:,}. استُبدل: {:,}. لم يتغير: {:,}. تُرك: {:,}.</translation>
    </message>
    <message>
        <source>The details name each file that was skipped or has a warning.</source>
        <translation>في التفاصيل اسم كل ملف تُرك أو فيه تنبيه.</translation>
    </message>
    <message>
        <source>Remove the chosen manuscripts ({:,}) from the library? Your files stay.</source>
        <translation>أتحذف المخطوطات المختارة ({:,}) من المكتبة؟ تبقى ملفاتك كما هي.</translation>
    </message>
    <message>
        <source>No transcription comes with the program. Add your own, or the zip of Corpus Coranicum&apos;s from github.com/telota/corpus-coranicum-tei.</source>
        <translation>لا يأتي مع البرنامج نص أي مخطوط. أضف نصوصك، أو أرشيف نصوص Corpus Coranicum من github.com/telota/corpus-coranicum-tei.</translation>
    </message>
    <message>
        <source>Manuscripts: {:,}. The map shows which sūrahs each of them has.</source>
        <translation>المخطوطات: {:,}. تبيّن الخريطة ما في كل منها من السور.</translation>
    </message>
</context>
<context>
    <name>LogPage</name>
    <message>
        <source>Error &amp;Log</source>
        <translation>&amp;سجل الأخطاء</translation>
    </message>
    <message>
        <source>Error log</source>
        <translation>سجل الأخطاء</translation>
    </message>
    <message>
        <source>The newest error is last. The log may name your files, and is sent nowhere.</source>
        <translation>أحدث الأخطاء في الآخر. قد يذكر السجل أسماء ملفاتك، ولا يُرسَل إلى أي جهة.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>انسخ</translation>
    </message>
    <message>
        <source>No error has been logged.</source>
        <translation>لم يُسجَّل أي خطأ.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>أغلق</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Tajwīd Inspector</source>
        <translation>مِفحَص التجويد</translation>
    </message>
    <message>
        <source>{} is not added yet.</source>
        <translation>رواية {} لم تُضف بعد.</translation>
    </message>
    <message>
        <source>Navigator</source>
        <translation>التصفح</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>لوحة الأحكام</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>بحسب ال&amp;نظام</translation>
    </message>
    <message>
        <source>&amp;Next Occurrence</source>
        <translation>الموضع ال&amp;تالي</translation>
    </message>
    <message>
        <source>&amp;Previous Occurrence</source>
        <translation>الموضع ال&amp;سابق</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;صدِّر…</translation>
    </message>
    <message>
        <source>&amp;Print a Handout…</source>
        <translation>ا&amp;طبع مذكرة…</translation>
    </message>
    <message>
        <source>Pre&amp;sent</source>
        <translation>ا&amp;عرض بملء الشاشة</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>ا&amp;خرج</translation>
    </message>
    <message>
        <source>Se&amp;ttings…</source>
        <translation>الإع&amp;دادات…</translation>
    </message>
    <message>
        <source>Your rules of last time cannot be read: {}</source>
        <translation>تعذّرت قراءة أحكامك من المرة السابقة: {}</translation>
    </message>
    <message>
        <source>A witness of last time was not opened again: {}</source>
        <translation>تعذّر فتح نسخة كانت مفتوحة في المرة السابقة: {}</translation>
    </message>
    <message>
        <source>The way stays as it is, because your rules do not fit that one: {}</source>
        <translation>يبقى الوجه كما هو، لأن قواعدك لا تلائم الوجه الآخر: {}</translation>
    </message>
    <message>
        <source>{} is in the reading of {}, and needs its font to be shown.</source>
        <translation>{} برواية {}، ولا يُعرض إلا بخطها.</translation>
    </message>
    <message>
        <source>Selected: {}</source>
        <translation>المحدد: ‎{}</translation>
    </message>
    <message>
        <source>Juzʾ {} · Page {}</source>
        <translation>الجزء {}‏ · الصفحة {}</translation>
    </message>
    <message>
        <source> (modified)</source>
        <translation> (معدَّل)</translation>
    </message>
    <message>
        <source>{}{}[*] — Tajwīd Inspector</source>
        <translation>{}{}[*] — مِفحَص التجويد</translation>
    </message>
</context>
<context>
    <name>Manuscripts</name>
    <message>
        <source>First hand: {}</source>
        <translation>باليد الأولى: {}</translation>
    </message>
</context>
<context>
    <name>ManuscriptsPanel</name>
    <message>
        <source>Dated within, as in 650-750</source>
        <translation>التاريخ الميلادي، مثل ‎650-750‎</translation>
    </message>
    <message>
        <source>Script, as in hijazi</source>
        <translation>الخط، مثل hijazi</translation>
    </message>
    <message>
        <source>The library, or a question to it</source>
        <translation>المكتبة، أو سؤال يُطرح عليها</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>المكتبة</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>السؤال</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;ملف</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;تحرير</translation>
    </message>
    <message>
        <source>Copy in &amp;Encoding</source>
        <translation>&amp;ترميز النسخ</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;عرض</translation>
    </message>
    <message>
        <source>&amp;Colour By</source>
        <translation>ال&amp;تلوين بحسب</translation>
    </message>
    <message>
        <source>&amp;Palette</source>
        <translation>&amp;لوحة الألوان</translation>
    </message>
    <message>
        <source>Spellin&amp;g of Sounds</source>
        <translation>كتابة الأ&amp;صوات</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>الم&amp;ظهر</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>الل&amp;غة</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>ا&amp;نتقال</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>أ&amp;دوات</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>م&amp;ساعدة</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>missing )</source>
        <translation>قوس لم يُغلق</translation>
    </message>
    <message>
        <source>unbalanced parenthesis</source>
        <translation>قوس زائد</translation>
    </message>
    <message>
        <source>unterminated character set</source>
        <translation>مجموعة محارف لم تُغلق</translation>
    </message>
    <message>
        <source>nothing to repeat</source>
        <translation>لا شيء يُكرر</translation>
    </message>
    <message>
        <source>multiple repeat</source>
        <translation>تكرار بعد تكرار</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>لا يوجد ملف أو مجلد بهذا الاسم</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>لا إذن بذلك</translation>
    </message>
    <message>
        <source>Is a directory</source>
        <translation>هذا مجلد</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>لا مساحة على القرص</translation>
    </message>
    <message>
        <source>{}: {}</source>
        <translation>{}‏: {}</translation>
    </message>
    <message>
        <source>{}; {}</source>
        <translation>{}‏؛ {}</translation>
    </message>
    <message>
        <source>rule {}</source>
        <translation>الحكم {}</translation>
    </message>
    <message>
        <source>pages</source>
        <translation>صفحة</translation>
    </message>
    <message>
        <source>aǧzāʾ</source>
        <translation>جزءًا</translation>
    </message>
    <message>
        <source>remove pattern</source>
        <translation>تعبير النزع</translation>
    </message>
    <message>
        <source>restore pattern</source>
        <translation>تعبير الإعادة</translation>
    </message>
    <message>
        <source>match pattern</source>
        <translation>تعبير المطابقة</translation>
    </message>
    <message>
        <source>remove replacement</source>
        <translation>بديل النزع</translation>
    </message>
    <message>
        <source>restore replacement</source>
        <translation>بديل الإعادة</translation>
    </message>
    <message>
        <source>a root is typed as its Arabic letters, with or without spaces</source>
        <translation>يُكتب الجذر بحروفه العربية، بمسافات أو بدونها</translation>
    </message>
    <message>
        <source>a search by root needs verses with their numbers</source>
        <translation>البحث بالجذر يحتاج إلى آيات مرقمة</translation>
    </message>
    <message>
        <source>{} of {} words come back exactly</source>
        <translation>‏{} من {} كلمة تعود كما كانت تمامًا</translation>
    </message>
    <message>
        <source>{} words keep a trace of the layer</source>
        <translation>كلمات بقي فيها أثر من الطبقة: {}</translation>
    </message>
    <message>
        <source>{} rules fire unequally in the two directions</source>
        <translation>أحكام اختلف عدد مواضعها في الاتجاهين: {}</translation>
    </message>
    <message>
        <source>Verification passed.</source>
        <translation>نجح التحقق.</translation>
    </message>
    <message>
        <source>Verification failed: these rules write another text, though a reversible one.</source>
        <translation>فشل التحقق: هذه الأحكام تكتب نصًا آخر، وإن أمكن ردّه.</translation>
    </message>
    <message>
        <source>Verification failed.</source>
        <translation>فشل التحقق.</translation>
    </message>
    <message>
        <source>it makes the text grow too large: no word may pass {} characters</source>
        <translation>تُطيل النص أكثر من اللازم: لا تزيد كلمة على {} محرفًا</translation>
    </message>
    <message>
        <source>a `when` pattern was stopped: it is too slow</source>
        <translation>أُوقف تعبير `when` لبطئه</translation>
    </message>
    <message>
        <source>it makes the text grow too large: by more than a quarter</source>
        <translation>تُطيل النص أكثر من اللازم: بما يزيد على الربع</translation>
    </message>
    <message>
        <source>the pattern was stopped: it matches too often</source>
        <translation>أُوقف التعبير لكثرة مطابقاته</translation>
    </message>
    <message>
        <source>its matches must run forwards and must not overlap</source>
        <translation>يجب أن تتوالى مطابقاتها ولا تتداخل</translation>
    </message>
    <message>
        <source>it may change letters and marks only: keep spaces and signs in a group</source>
        <translation>لا تغيّر إلا الحروف والحركات: أبقِ المسافات والعلامات في مجموعة</translation>
    </message>
    <message>
        <source>it may not add or delete a whole word</source>
        <translation>لا يجوز أن تزيد كلمة أو تحذفها</translation>
    </message>
    <message>
        <source>{} has no Arabic text to compare</source>
        <translation>ليس في {} نص عربي يُقابل</translation>
    </message>
    <message>
        <source>the text does not fit at {}, and nothing was compared; it begins near {}</source>
        <translation>النص لا يطابق الموضع {}، فلم يُقابَل منه شيء؛ وأوله قرب {}</translation>
    </message>
    <message>
        <source>the text does not fit at {}, and nothing was compared</source>
        <translation>النص لا يطابق الموضع {}، فلم يُقابَل منه شيء</translation>
    </message>
    <message>
        <source>{} words near {} do not fit the text, and were not compared</source>
        <translation>كلمات عددها {} قرب {} لا تطابق النص، فلم تُقابَل</translation>
    </message>
    <message>
        <source>{} words from line {} on do not fit the text near {}, and were not compared</source>
        <translation>كلمات عددها {} ابتداءً من السطر {} لا تطابق النص قرب {}، فلم تُقابَل</translation>
    </message>
    <message>
        <source>{} more stretches do not fit the text</source>
        <translation>مقاطع أخرى عددها {} لا تطابق النص</translation>
    </message>
    <message>
        <source>{} differs too widely from the text to be collated: its words are not in the order of any passage</source>
        <translation>يبعد {} عن النص بعدًا يمنع المقابلة: فكلماته ليست على ترتيب أي مقطع</translation>
    </message>
    <message>
        <source>An alif is not written</source>
        <translation>حذف الألف</translation>
    </message>
    <message>
        <source>An alif is written</source>
        <translation>إثبات الألف</translation>
    </message>
    <message>
        <source>Alif for yāʾ</source>
        <translation>ألف مكان الياء</translation>
    </message>
    <message>
        <source>Yāʾ for alif</source>
        <translation>ياء مكان الألف</translation>
    </message>
    <message>
        <source>Alif for wāw</source>
        <translation>ألف مكان الواو</translation>
    </message>
    <message>
        <source>The seat of a hamza</source>
        <translation>صورة الهمزة</translation>
    </message>
    <message>
        <source>Tāʾ for tāʾ marbūṭah</source>
        <translation>تاء مفتوحة مكان المربوطة</translation>
    </message>
    <message>
        <source>Tāʾ marbūṭah for tāʾ</source>
        <translation>تاء مربوطة مكان المفتوحة</translation>
    </message>
    <message>
        <source>Several of these spellings</source>
        <translation>أكثر من وجه من وجوه الرسم</translation>
    </message>
    <message>
        <source>Other letters</source>
        <translation>حروف أخرى</translation>
    </message>
    <message>
        <source>Another word</source>
        <translation>كلمة أخرى</translation>
    </message>
    <message>
        <source>A word is added</source>
        <translation>زيادة كلمة</translation>
    </message>
    <message>
        <source>A word is omitted</source>
        <translation>سقوط كلمة</translation>
    </message>
    <message>
        <source>Corrected to the printed text</source>
        <translation>صُحِّح إلى ما في المطبوع</translation>
    </message>
    <message>
        <source>Dots that give another letter</source>
        <translation>نقط يجعله حرفًا آخر</translation>
    </message>
    <message>
        <source>Dots are left out</source>
        <translation>إهمال النقط</translation>
    </message>
    <message>
        <source>Other vowels or signs</source>
        <translation>حركات أو علامات أخرى</translation>
    </message>
    <message>
        <source>Vowels or signs are left out</source>
        <translation>إهمال الحركات أو العلامات</translation>
    </message>
    <message>
        <source>The tajwīd layer alone</source>
        <translation>طبقة التجويد وحدها</translation>
    </message>
    <message>
        <source>The difference lies in doubtful letters</source>
        <translation>الفرق في حروف مشكوك فيها</translation>
    </message>
    <message>
        <source>Some letters are unclear</source>
        <translation>بعض الحروف غير واضح</translation>
    </message>
    <message>
        <source>The editors supplied letters</source>
        <translation>أكمل المحققون حروفًا</translation>
    </message>
    <message>
        <source>Part of the word is lost</source>
        <translation>بعض الكلمة مفقود</translation>
    </message>
    <message>
        <source>The text was corrected</source>
        <translation>في النص تصحيح</translation>
    </message>
    <message>
        <source>Letters were altered</source>
        <translation>غُيِّرت حروف</translation>
    </message>
    <message>
        <source>{} fits {} places: {}; choose one with --at</source>
        <translation>يطابق {} مواضع عددها {}‏: {}‏؛ اختر أحدها</translation>
    </message>
    <message>
        <source>{} cannot be found in the text; give its place with --at</source>
        <translation>لم يُعثر على {} في النص؛ حدد موضع بدايته</translation>
    </message>
    <message>
        <source>there is no {} {}; choose from {}</source>
        <translation>لا يوجد {} باسم {}؛ اختر من {}</translation>
    </message>
    <message>
        <source>zip archive</source>
        <translation>أرشيف zip</translation>
    </message>
    <message>
        <source>{} is only a part of {}: it lacks {}</source>
        <translation>{} جزء من رواية {} فحسب: ينقصه {}</translation>
    </message>
    <message>
        <source>{} is not numbered as {}: it has {}</source>
        <translation>{} ليس على عدّ رواية {}: فيه {}</translation>
    </message>
    <message>
        <source>{} repeats the āyah {}</source>
        <translation>{} يكرر الآية {}</translation>
    </message>
    <message>
        <source>{} has no text of a reading: give the Complex&apos;s zip, or its JSON or CSV file and its font</source>
        <translation>ليس في {} نص رواية: أعطِ الملف المضغوط من المجمع، أو ملف JSON أو CSV مع الخط</translation>
    </message>
    <message>
        <source>{} unpacks to more than the limit of {} MB</source>
        <translation>يتجاوز {} بعد فكّه الحد، وهو {} ميغابايت</translation>
    </message>
    <message>
        <source>{} is a damaged {} ({}); save it again</source>
        <translation>الملف {} هو {} تالف ({})؛ أعد حفظه</translation>
    </message>
    <message>
        <source>{} is broken CSV: the quote in line {} is not closed</source>
        <translation>الملف {} بصيغة CSV معيب: علامة الاقتباس في السطر {} لم تُغلق</translation>
    </message>
    <message>
        <source>{} is JSON nested more than {} deep</source>
        <translation>الملف {} بصيغة JSON يتجاوز تداخله {} مستوى</translation>
    </message>
    <message>
        <source>JSON Lines</source>
        <translation>أسطر JSON</translation>
    </message>
    <message>
        <source>{} is broken JSON: {}</source>
        <translation>الملف {} بصيغة JSON معيب: {}</translation>
    </message>
    <message>
        <source>its position</source>
        <translation>موقعه</translation>
    </message>
    <message>
        <source>save it as plain text in UTF-8, or as .docx</source>
        <translation>احفظه نصًا عاديًا بترميز UTF-8، أو بصيغة docx</translation>
    </message>
    <message>
        <source>a PDF, whose text is often out of order</source>
        <translation>ملف PDF، ونصه كثيرًا ما يختل ترتيبه</translation>
    </message>
    <message>
        <source>use the file that it was made from</source>
        <translation>استعمل الملف الذي صُنع منه</translation>
    </message>
    <message>
        <source>an older or encrypted Office file</source>
        <translation>ملف Office قديم أو مشفر</translation>
    </message>
    <message>
        <source>save it as .docx or .xlsx</source>
        <translation>احفظه بصيغة docx أو xlsx</translation>
    </message>
    <message>
        <source>an RTF document</source>
        <translation>مستند RTF</translation>
    </message>
    <message>
        <source>unpack it first</source>
        <translation>فكّه أولًا</translation>
    </message>
    <message>
        <source>an image, a binary file</source>
        <translation>صورة، وهي ملف ثنائي</translation>
    </message>
    <message>
        <source>give its text instead</source>
        <translation>أعطِ نصها بدلها</translation>
    </message>
    <message>
        <source>an Access database</source>
        <translation>قاعدة بيانات Access</translation>
    </message>
    <message>
        <source>export its table as CSV</source>
        <translation>صدِّر جدولها بصيغة CSV</translation>
    </message>
    <message>
        <source>a Parquet table</source>
        <translation>جدول Parquet</translation>
    </message>
    <message>
        <source>export it as CSV</source>
        <translation>صدِّره بصيغة CSV</translation>
    </message>
    <message>
        <source>a font, a binary file</source>
        <translation>خط، وهو ملف ثنائي</translation>
    </message>
    <message>
        <source>give a text instead</source>
        <translation>أعطِ نصًا بدله</translation>
    </message>
    <message>
        <source>a PowerPoint presentation</source>
        <translation>عرض PowerPoint</translation>
    </message>
    <message>
        <source>copy its text into a .docx</source>
        <translation>انسخ نصه إلى ملف docx</translation>
    </message>
    <message>
        <source>an OpenDocument file</source>
        <translation>ملف OpenDocument</translation>
    </message>
    <message>
        <source>an EPUB book</source>
        <translation>كتاب EPUB</translation>
    </message>
    <message>
        <source>unpack it, and give its pages one by one</source>
        <translation>فكّه، وأعطِ صفحاته واحدة واحدة</translation>
    </message>
    <message>
        <source>a binary Excel workbook</source>
        <translation>مصنف Excel ثنائي</translation>
    </message>
    <message>
        <source>save it as .xlsx</source>
        <translation>احفظه بصيغة xlsx</translation>
    </message>
    <message>
        <source>{} is {}; {}</source>
        <translation>الملف {} هو {}‏؛ {}</translation>
    </message>
    <message>
        <source>plain text</source>
        <translation>نص عادي</translation>
    </message>
    <message>
        <source>{} is a zip archive; unpack it, and give the file that has the text</source>
        <translation>الملف {} أرشيف zip؛ فكّه، وأعطِ الملف الذي فيه النص</translation>
    </message>
    <message>
        <source>{} has format {}; this program reads format {}</source>
        <translation>صيغة {} هي {}‏؛ وهذا البرنامج يقرأ الصيغة {}</translation>
    </message>
    <message>
        <source>{}, verse {}</source>
        <translation>{}، الآية {}</translation>
    </message>
    <message>
        <source>JSON export</source>
        <translation>تصدير JSON</translation>
    </message>
    <message>
        <source>{}, row {}</source>
        <translation>{}، الصف {}</translation>
    </message>
    <message>
        <source>CSV export</source>
        <translation>تصدير CSV</translation>
    </message>
    <message>
        <source>{}: surah and ayah must be whole numbers</source>
        <translation>‏{}‏: يجب أن يكون رقما السورة والآية عددين صحيحين</translation>
    </message>
    <message>
        <source>{}: it has no readable text</source>
        <translation>‏{}‏: ليس فيه نص مقروء</translation>
    </message>
    <message>
        <source>{} is broken SQL: the row in line {} does not end</source>
        <translation>الملف {} بصيغة SQL معيب: الصف في السطر {} لا ينتهي</translation>
    </message>
    <message>
        <source>its triggers are kept, but are not run for the changed rows</source>
        <translation>قوادحه محفوظة، ولا تُشغَّل للصفوف المغيَّرة</translation>
    </message>
    <message>
        <source>{} is an SQLite database that cannot be used: {}</source>
        <translation>الملف {} قاعدة SQLite لا يمكن استعمالها: {}</translation>
    </message>
    <message>
        <source>Word document</source>
        <translation>مستند Word</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>مصنف Excel</translation>
    </message>
    <message>
        <source>{} is XML nested more than {} deep</source>
        <translation>الملف {} بصيغة XML يتجاوز تداخله {} مستوى</translation>
    </message>
    <message>
        <source>Tanzil XML</source>
        <translation>ملف XML من «تنزيل»</translation>
    </message>
    <message>
        <source>{} declares XML entities, which are not read</source>
        <translation>يعرّف {} كيانات XML، وهي لا تُقرأ</translation>
    </message>
    <message>
        <source>{} is broken XML: {}</source>
        <translation>الملف {} بصيغة XML معيب: {}</translation>
    </message>
    <message>
        <source>the text to follow</source>
        <translation>النص المحتذى</translation>
    </message>
    <message>
        <source>{} is no text file ({}); use `to_bytes` or `save`</source>
        <translation>ليس {} ملفًا نصيًا ({})؛ استعمل `to_bytes` أو `save`</translation>
    </message>
    <message>
        <source>give either an encoding (--to) or a file to follow (--like), not both</source>
        <translation>حدد ترميزًا (‎--to) أو ملفًا يُحتذى (‎--like)، لا كليهما</translation>
    </message>
    <message>
        <source>{} has no Qurʾānic text whose spelling could be followed</source>
        <translation>ليس في {} نص قرآني يُحتذى ضبطه</translation>
    </message>
    <message>
        <source>the text</source>
        <translation>النص</translation>
    </message>
    <message>
        <source>to go on all the same, give its encoding with --from</source>
        <translation>وللمتابعة مع ذلك حدد ترميزه (‎--from)</translation>
    </message>
    <message>
        <source>{} pieces of words stand against a ? or a presentation form, and are left alone</source>
        <translation>أجزاء كلمات عددها {} تلاصق ? أو شكل عرض، فتُركت كما هي</translation>
    </message>
    <message>
        <source>{} has no field {} with Arabic; it has {}</source>
        <translation>ليس في {} حقل باسم {} فيه عربية؛ وفيه {}</translation>
    </message>
    <message>
        <source>{} has no fields with Arabic to choose from: it is {}</source>
        <translation>ليس في {} حقول عربية يُختار منها: فهو {}</translation>
    </message>
    <message>
        <source>numbered lines</source>
        <translation>أسطر مرقمة</translation>
    </message>
    <message>
        <source>numbers in {}</source>
        <translation>الأرقام في {}</translation>
    </message>
    <message>
        <source>no numbers</source>
        <translation>بلا أرقام</translation>
    </message>
    <message>
        <source>{} has the same verses and is left alone; --field chooses it</source>
        <translation>في {} الآيات نفسها، وتُرك كما هو؛ ويمكن اختياره حقلًا للنص</translation>
    </message>
    <message>
        <source>rows without a readable sūrah and āyah number: {}</source>
        <translation>صفوف بلا رقم سورة وآية مقروء: {}</translation>
    </message>
    <message>
        <source>Arabic titles, citations or prose left alone: {}</source>
        <translation>عناوين أو إحالات أو نثر عربي تُرك كما هو: {}</translation>
    </message>
    <message>
        <source>it seems to be UTF-8 that was read as Latin-1 and saved again</source>
        <translation>يبدو أنه بترميز UTF-8 قُرئ على أنه Latin-1 ثم حُفظ</translation>
    </message>
    <message>
        <source>its letters seem to have become ?, as when it is saved in a code page without them</source>
        <translation>يبدو أن حروفه صارت ?، كما يحدث عند الحفظ بترميز لا يسعها</translation>
    </message>
    <message>
        <source>none of its Arabic looks like Qurʾānic text</source>
        <translation>لا يبدو شيء من عربيته نصًا قرآنيًا</translation>
    </message>
    <message>
        <source>there is no Arabic text in it</source>
        <translation>ليس فيه نص عربي</translation>
    </message>
    <message>
        <source>to get it, give --to unicode, --to kfgqpc or --to tanzil-hints</source>
        <translation>وللحصول عليه اختر الترميز unicode أو kfgqpc أو tanzil-hints</translation>
    </message>
    <message>
        <source>tanzil has no open tanwīn{}; {}</source>
        <translation>ليس في ترميز tanzil تنوين متتابع{}‏؛ {}</translation>
    </message>
    <message>
        <source>open tanwīn</source>
        <translation>التنوين المتتابع</translation>
    </message>
    <message>
        <source>the rounded zero</source>
        <translation>الصفر المستدير</translation>
    </message>
    <message>
        <source>the text does not show how it writes {}, so {} was assumed; to choose, give --to or --like</source>
        <translation>لا يظهر من النص كيف يكتب {}، فافتُرض {}‏؛ ولك أن تختار ترميز الحفظ</translation>
    </message>
    <message>
        <source>a space stands inside this word</source>
        <translation>في وسط هذه الكلمة مسافة</translation>
    </message>
    <message>
        <source>its alif has a vowel but no hamza</source>
        <translation>على ألفها حركة بلا همزة</translation>
    </message>
    <message>
        <source>it opens with a plain alif, as in modern spelling</source>
        <translation>أولها ألف مجردة، كما في الإملاء الحديث</translation>
    </message>
    <message>
        <source>{} has no Arabic text to check</source>
        <translation>ليس في {} نص عربي يُفحص</translation>
    </message>
    <message>
        <source>{} cannot be checked: it needs every vowel, in ʿUṯmānī spelling</source>
        <translation>لا يمكن فحص {}‏: يلزم الشكل التام بالرسم العثماني</translation>
    </message>
    <message>
        <source>no rule writes it so here</source>
        <translation>لا حكم يكتبها هكذا هنا</translation>
    </message>
    <message>
        <source>{} has other words than its rows in {}</source>
        <translation>كلمات {} غير كلمات صفوفه في {}</translation>
    </message>
    <message>
        <source>a test phrase has at most {} characters</source>
        <translation>لا تزيد عبارة التجربة على {} محرف</translation>
    </message>
    <message>
        <source>{} has {} words</source>
        <translation>عدد كلمات {} هو {}</translation>
    </message>
    <message>
        <source>{} has 1 word</source>
        <translation>في {} كلمة واحدة</translation>
    </message>
    <message>
        <source>{} names a word; a range is made of āyāt, as in 2:1-5</source>
        <translation>‏{} موضع كلمة؛ والنطاق يكون من آيات، مثل 2:1-5</translation>
    </message>
    <message>
        <source>the range {} ends before it starts</source>
        <translation>النطاق {} ينتهي قبل أن يبدأ</translation>
    </message>
    <message>
        <source>{} is not a reference; write sūrah:āyah, as in 2:255 or baqara 255</source>
        <translation>‏{} ليس موضعًا؛ اكتب السورة والآية، مثل 2:255 أو البقرة 255</translation>
    </message>
    <message>
        <source>there is no sūrah {}: the Qurʾān has {}</source>
        <translation>لا سورة رقمها {}‏: سور القرآن {}</translation>
    </message>
    <message>
        <source>{} has no basmala before āyah 1</source>
        <translation>ليس في سورة {} بسملة قبل الآية الأولى</translation>
    </message>
    <message>
        <source>{} has {} āyāt</source>
        <translation>عدد آيات سورة {} هو {}</translation>
    </message>
    <message>
        <source>the Qurʾān has {} {}</source>
        <translation>في القرآن {} {}</translation>
    </message>
    <message>
        <source>{} fits several sūrahs: {}</source>
        <translation>‏{} يطابق عدة سور: {}</translation>
    </message>
    <message>
        <source>there is no format {}; choose from {}</source>
        <translation>لا صيغة باسم {}‏؛ اختر من {}</translation>
    </message>
    <message>
        <source>the upper row</source>
        <translation>الصف الأعلى</translation>
    </message>
    <message>
        <source>the lower</source>
        <translation>الأسفل</translation>
    </message>
    <message>
        <source>there is no layer {}; choose from {}</source>
        <translation>لا طبقة باسم {}‏؛ اختر من {}</translation>
    </message>
    <message>
        <source>there is no worksheet {}; choose plain or uncoloured</source>
        <translation>لا ورقة عمل باسم {}‏؛ اختر plain أو uncoloured</translation>
    </message>
    <message>
        <source>a handout&apos;s text has {} to {} points</source>
        <translation>حجم نص المذكرة من {} إلى {} نقطة</translation>
    </message>
    <message>
        <source>cannot read {}: {}</source>
        <translation>تعذرت قراءة {}‏: {}</translation>
    </message>
    <message>
        <source>{} is larger than the limit of {} MB</source>
        <translation>حجم {} فوق الحد، وهو {} ميغابايت</translation>
    </message>
    <message>
        <source>{} is not valid {}: it is damaged at byte {}</source>
        <translation>ليس {} بترميز {} سليم: فيه تلف عند البايت {}</translation>
    </message>
    <message>
        <source>{} is a binary file, not text</source>
        <translation>الملف {} ثنائي وليس نصًا</translation>
    </message>
    <message>
        <source>cannot write {}: it names a folder, not a file</source>
        <translation>تعذرت كتابة {}‏: هذا مجلد وليس ملفًا</translation>
    </message>
    <message>
        <source>cannot write {}: {}</source>
        <translation>تعذرت كتابة {}‏: {}</translation>
    </message>
    <message>
        <source>a reading that marks its hamzat al-waṣl with dots</source>
        <translation>رواية تضبط همزة الوصل بالنقط</translation>
    </message>
    <message>
        <source>a reading that tilts its long ā</source>
        <translation>رواية تميل الألف</translation>
    </message>
    <message>
        <source>{} is in none of the readings that this program has rules for</source>
        <translation>{} ليس بأي رواية من الروايات التي لها أحكام في هذا البرنامج</translation>
    </message>
    <message>
        <source>{} is the reading of {}, which is built in</source>
        <translation>{} برواية {}، وهي مدمجة في البرنامج</translation>
    </message>
    <message>
        <source>{} is only a part of a text: it has {} āyāt</source>
        <translation>{} جزء من نص فحسب: عدد آياته {}</translation>
    </message>
    <message>
        <source>{} was normalised, which moves its marks; download it again</source>
        <translation>{} جرى توحيد محارفه، وذلك يغيّر ترتيب علاماته؛ نزّله من جديد</translation>
    </message>
    <message>
        <source>{} is damaged at {}:{}</source>
        <translation>{} تالف عند {}:{}</translation>
    </message>
    <message>
        <source>{}: it has a character that this reading has not</source>
        <translation>{}: فيه محرف ليس في هذه الرواية</translation>
    </message>
    <message>
        <source>{}: words are missing there, or are those of another āyah</source>
        <translation>{}: تنقصه كلمات هناك، أو هي كلمات آية أخرى</translation>
    </message>
    <message>
        <source>{}: its juzʾ or page is out of order</source>
        <translation>{}: جزؤه أو صفحته في غير ترتيبها</translation>
    </message>
    <message>
        <source>{} holds too many files; give the folder of the reading itself</source>
        <translation>في {} ملفات كثيرة جدًا؛ أعطِ مجلد الرواية نفسها</translation>
    </message>
    <message>
        <source>{} is a damaged font; download it again</source>
        <translation>{} خط تالف؛ نزّله من جديد</translation>
    </message>
    <message>
        <source>{} is damaged or cut short: {}</source>
        <translation>{} تالف أو مبتور: {}</translation>
    </message>
    <message>
        <source>{}, record {}</source>
        <translation>{}، السجل {}</translation>
    </message>
    <message>
        <source>{}: it has no {}</source>
        <translation>{}: ليس فيه {}</translation>
    </message>
    <message>
        <source>{}: sura_no, aya_no, jozz and page must be whole numbers</source>
        <translation>{}: يجب أن تكون sura_no وaya_no وjozz وpage أعدادًا صحيحة</translation>
    </message>
    <message>
        <source>{} lacks characters that {} has</source>
        <translation>تنقص {} محارف موجودة في {}</translation>
    </message>
    <message>
        <source>{} is not the font of {}</source>
        <translation>{} ليس خط رواية {}</translation>
    </message>
    <message>
        <source>{} is the text of {}, but its font is not with it; give both</source>
        <translation>{} نص رواية {}، لكن خطها ليس معه؛ أعطهما معًا</translation>
    </message>
    <message>
        <source>{} is not {} as printed: {} of its words are not as the rules write them</source>
        <translation>{} ليس رواية {} كما طُبعت: {} من كلماته ليست كما تكتبها الأحكام</translation>
    </message>
    <message>
        <source>{} listed words are shown as printed</source>
        <translation>الكلمات المدرجة التي تُعرض كما طُبعت: {}</translation>
    </message>
    <message>
        <source>the reading of {}</source>
        <translation>رواية {}</translation>
    </message>
    <message>
        <source>{}, in the reading of {}</source>
        <translation>{}، برواية {}</translation>
    </message>
    <message>
        <source>{} is in the reading of {}, and {} in that of {}</source>
        <translation>{} برواية {}، و{} برواية {}</translation>
    </message>
    <message>
        <source>alif waṣlah stays where the word before it is not here: {} times</source>
        <translation>تبقى ألف الوصل حيث تغيب الكلمة التي قبلها، وعدد المواضع: {}</translation>
    </message>
    <message>
        <source>the print departs from its own rules at {}; the rules were followed</source>
        <translation>يخالف المطبوع أحكامه عند {}؛ وقد اتُّبعت الأحكام</translation>
    </message>
    <message>
        <source>the text of {} is not added yet; `tajweed readings` says how to add it</source>
        <translation>نص رواية {} لم يُضف بعد؛ والأمر `tajweed readings` يبيّن طريقة إضافته</translation>
    </message>
    <message>
        <source>these rules are for another reading than {}, and would damage its text</source>
        <translation>هذه الأحكام لرواية غير رواية {}، وستفسد نصها</translation>
    </message>
    <message>
        <source>The same word, spelt otherwise</source>
        <translation>الكلمة نفسها برسم آخر</translation>
    </message>
    <message>
        <source>Probably a misprint in one of the two</source>
        <translation>لعله خطأ مطبعي في إحداهما</translation>
    </message>
    <message>
        <source>Wording: a hamza</source>
        <translation>في اللفظ: همزة</translation>
    </message>
    <message>
        <source>Wording: vowels or doubling</source>
        <translation>في اللفظ: حركات أو تشديد</translation>
    </message>
    <message>
        <source>Wording: other letters</source>
        <translation>في اللفظ: حروف أخرى</translation>
    </message>
    <message>
        <source>Wording: a word more or less</source>
        <translation>في اللفظ: زيادة كلمة أو نقصها</translation>
    </message>
    <message>
        <source>there is no reading {}; choose from {}</source>
        <translation>لا توجد رواية باسم {}؛ اختر من {}</translation>
    </message>
    <message>
        <source>the basmala in sūrah {} is missing or damaged</source>
        <translation>البسملة في السورة {} مفقودة أو تالفة</translation>
    </message>
    <message>
        <source>{} is damaged; add the reading again</source>
        <translation>{} تالف؛ أضف الرواية من جديد</translation>
    </message>
    <message>
        <source>cannot write {}: it is read-only</source>
        <translation>تعذرت كتابة {}‏: الملف للقراءة فقط</translation>
    </message>
    <message>
        <source>cannot colour by {}; choose from {}</source>
        <translation>لا يمكن التلوين بحسب {}‏؛ اختر من {}</translation>
    </message>
    <message>
        <source>there is no palette {}; choose from {}</source>
        <translation>لا لوحة ألوان باسم {}‏؛ اختر من {}</translation>
    </message>
    <message>
        <source>{} is not a colour; write it as #rrggbb</source>
        <translation>‏{} ليس لونًا؛ اكتبه هكذا ‎#rrggbb</translation>
    </message>
    <message>
        <source>This release spells the word otherwise than the rules write it.</source>
        <translation>يكتب هذا الإصدار الكلمة على غير ما تكتبها الأحكام.</translation>
    </message>
    <message>
        <source>CHANGED by Tajwīd Inspector (the tajwīd layer is put on by rule), not the printed text. </source>
        <translation>نص غيّره مِفحَص التجويد (وُضعت طبقة التجويد بالأحكام)، وليس النص المطبوع. </translation>
    </message>
    <message>
        <source>CHANGED by Tajwīd Inspector (the encoding may differ), not the printed text. </source>
        <translation>نص غيّره مِفحَص التجويد (قد يختلف الترميز)، وليس النص المطبوع. </translation>
    </message>
    <message>
        <source>MODIFIED by the rules of {}, not the printed text. </source>
        <translation>نص معدَّل بأحكام {}، وليس النص المطبوع. </translation>
    </message>
    <message>
        <source>DETAJWĪDISED by Tajwīd Inspector ({}), not the printed text. </source>
        <translation>نص جرّده مِفحَص التجويد ({})، وليس النص المطبوع. </translation>
    </message>
    <message>
        <source>always</source>
        <translation>دائمًا</translation>
    </message>
    <message>
        <source>when joining</source>
        <translation>وصلًا</translation>
    </message>
    <message>
        <source>when joined to the word before</source>
        <translation>عند وصلها بما قبلها</translation>
    </message>
    <message>
        <source>when stopping</source>
        <translation>وقفًا</translation>
    </message>
    <message>
        <source>when starting</source>
        <translation>ابتداءً</translation>
    </message>
    <message>
        <source>As pronounced, not as printed</source>
        <translation>كما يُنطق، لا كما طُبع</translation>
    </message>
    <message>
        <source>Only some rules of recitation are given for {}. The others are not described.</source>
        <translation>لا يُذكر لرواية {} إلا بعض أحكام التلاوة، وبقيتها غير موصوفة.</translation>
    </message>
    <message>
        <source>the tajwīd layer is taken off</source>
        <translation>نُزعت طبقة التجويد</translation>
    </message>
    <message>
        <source>partly: {} is taken off</source>
        <translation>جزئيًا: نُزع {}</translation>
    </message>
    <message>
        <source>partly: {} are taken off</source>
        <translation>جزئيًا: نُزعت {}</translation>
    </message>
    <message>
        <source>{} by the rules of {}</source>
        <translation>‏{} بأحكام {}</translation>
    </message>
    <message>
        <source>BOTH LAYERS: {} is the original; {} is {}</source>
        <translation>الطبقتان معًا: {} هو الأصل، و{} {}</translation>
    </message>
    <message>
        <source>this text has no verse numbered {}</source>
        <translation>ليس في هذا النص آية رقمها {}</translation>
    </message>
    <message>
        <source>Recited with a stop at each āyah&apos;s end and each compulsory stop.</source>
        <translation>القراءة بالوقف على رؤوس الآي وعلى الوقف اللازم.</translation>
    </message>
    <message>
        <source>Recited with a stop at each āyah&apos;s end and each pause sign.</source>
        <translation>القراءة بالوقف على رؤوس الآي وعلى كل علامة وقف.</translation>
    </message>
    <message>
        <source>Recited without stopping at āyah ends or pause signs.</source>
        <translation>القراءة بلا وقف على رؤوس الآي ولا على علامات الوقف.</translation>
    </message>
    <message>
        <source>cannot stop by {}; choose from {}</source>
        <translation>لا يمكن الوقف بحسب {}‏؛ اختر من {}</translation>
    </message>
    <message>
        <source>choose one way to stop, not {}</source>
        <translation>اختر طريقة واحدة للوقف، لا {}</translation>
    </message>
    <message>
        <source>cannot stop at {}; choose from {}, or a word as in 2:255:7</source>
        <translation>لا يمكن الوقف عند {}‏؛ اختر من {}، أو كلمة مثل 2:255:7</translation>
    </message>
    <message>
        <source>an unsaved rule file</source>
        <translation>ملف أحكام لم يُحفظ</translation>
    </message>
    <message>
        <source>the file already has a rule {}</source>
        <translation>في الملف حكم باسم {} من قبل</translation>
    </message>
    <message>
        <source>{}: disable: there is no rule {}</source>
        <translation>‏{}‏: التعطيل: لا حكم باسم {}</translation>
    </message>
    <message>
        <source>cannot write {}: built-in files are never written</source>
        <translation>تعذرت كتابة {}‏: ملفات البرنامج لا يُكتب عليها</translation>
    </message>
    <message>
        <source>cannot write {}: its rules would not read back the same</source>
        <translation>تعذرت كتابة {}‏: لن تُقرأ أحكامه بعد الحفظ كما هي</translation>
    </message>
    <message>
        <source>{}: rule {}: the file defines it twice</source>
        <translation>‏{}‏: الحكم {}‏: معرَّف في الملف مرتين</translation>
    </message>
    <message>
        <source>{}: rule {}: after: no rule {}</source>
        <translation>‏{}‏: الحكم {}‏: after: لا حكم باسم {}</translation>
    </message>
    <message>
        <source>the file defines it twice</source>
        <translation>معرَّفة في الملف مرتين</translation>
    </message>
    <message>
        <source>the reading of al-Sūsī</source>
        <translation>رواية السوسي</translation>
    </message>
    <message>
        <source>a reading that lengthens the plural mīm, as those of al-Bazzī and Qunbul do</source>
        <translation>رواية تصل ميم الجمع، كروايتي البزي وقنبل</translation>
    </message>
    <message>
        <source>a reading that keeps the separated madd short, as those of al-Bazzī and Qunbul do</source>
        <translation>رواية تقصر المد المنفصل، كروايتي البزي وقنبل</translation>
    </message>
    <message>
        <source>a Turkish text</source>
        <translation>نصًا بالضبط التركي</translation>
    </message>
    <message>
        <source>an IndoPak text</source>
        <translation>نصًا بالضبط الهندي الباكستاني</translation>
    </message>
    <message>
        <source>an Indonesian text, or an IndoPak one</source>
        <translation>نصًا بالضبط الإندونيسي أو الهندي الباكستاني</translation>
    </message>
    <message>
        <source>an IndoPak, Indonesian or Turkish text</source>
        <translation>نصًا بالضبط الهندي الباكستاني أو الإندونيسي أو التركي</translation>
    </message>
    <message>
        <source>a minimally vowelled text</source>
        <translation>نصًا قليل الشكل</translation>
    </message>
    <message>
        <source>a reading that has the great idġām, as that of al-Sūsī does</source>
        <translation>رواية فيها الإدغام الكبير، كرواية السوسي</translation>
    </message>
    <message>
        <source>a text in another spelling or reading</source>
        <translation>نصًا بضبط آخر أو رواية أخرى</translation>
    </message>
    <message>
        <source>another lesson</source>
        <translation>درس مختلف</translation>
    </message>
    <message>
        <source>another explanation</source>
        <translation>شرح مختلف</translation>
    </message>
    <message>
        <source>other exceptions</source>
        <translation>استثناءات مختلفة</translation>
    </message>
    <message>
        <source>another effect</source>
        <translation>أثر مختلف</translation>
    </message>
    <message>
        <source>other rules</source>
        <translation>قواعد مختلفة</translation>
    </message>
    <message>
        <source>another pattern</source>
        <translation>نمط مختلف</translation>
    </message>
    <message>
        <source>the other readings are compared with {}; name one with --reading</source>
        <translation>تقارَن الروايات الأخرى برواية {}؛ سمِّ إحداها بالخيار --reading</translation>
    </message>
    <message>
        <source>these places were found with other rules, which lack {}</source>
        <translation>وُجدت هذه المواضع بأحكام أخرى ليس فيها {}</translation>
    </message>
    <message>
        <source>cannot count by {}; choose family, topic or rule</source>
        <translation>لا يمكن العدّ بحسب {}؛ اختر family أو topic أو rule</translation>
    </message>
    <message>
        <source>the written layer is counted by family, and --recitation by topic</source>
        <translation>تُعدّ الطبقة المكتوبة بحسب الباب، وتُعدّ التلاوة بحسب الموضوع</translation>
    </message>
    <message>
        <source>there is no scope {}; choose all, inside or across</source>
        <translation>لا يوجد نطاق باسم {}؛ اختر all أو inside أو across</translation>
    </message>
    <message>
        <source>cannot count per {}; choose surah, juz, verse or at least 10 words</source>
        <translation>لا يمكن العدّ لكل {}؛ اختر surah أو juz أو verse أو 10 كلمات على الأقل</translation>
    </message>
    <message>
        <source>{} has no verse that could be found in the print{}</source>
        <translation>ليس في {} آية أمكن العثور عليها في المصحف المطبوع{}</translation>
    </message>
    <message>
        <source>your rules join or part words of {}</source>
        <translation>قواعدك تصل كلمات من {} أو تفصلها</translation>
    </message>
    <message>
        <source>there is no markup {}; choose from {}</source>
        <translation>لا يوجد ترميز وسوم {}؛ اختر من {}</translation>
    </message>
    <message>
        <source>{} is a Word document, which would show tags as text; use --format json</source>
        <translation>{} مستند Word، وستظهر فيه الوسوم نصًّا؛ استعمل --format json</translation>
    </message>
    <message>
        <source>{} is an export with offsets, which tags would make wrong; export numbered lines, and give those</source>
        <translation>{} ملف مصدَّر فيه مواضع تفسدها الوسوم؛ صدِّر أسطرًا مرقَّمة واستعملها</translation>
    </message>
    <message>
        <source>{} has tajwīd tags already, as in {}; give the file that it was made from, or use --format json</source>
        <translation>في {} وسوم تجويد من قبل، كما في {}؛ استعمل الملف الذي صُنع منه، أو استعمل --format json</translation>
    </message>
    <message>
        <source>{} has a square bracket in {}, which would be read as a tag; choose another markup</source>
        <translation>في {} قوس معقوف في {}، وسيُقرأ على أنه وسم؛ اختر ترميز وسوم آخر</translation>
    </message>
    <message>
        <source>with the findings of a check</source>
        <translation>فيه ملاحظات فحص</translation>
    </message>
    <message>
        <source>no file in {} has a verse to check</source>
        <translation>ليس في {} ملف فيه آية تُفحص</translation>
    </message>
    <message>
        <source>a mark of the tajwīd layer differs</source>
        <translation>علامة من طبقة التجويد مختلفة</translation>
    </message>
    <message>
        <source>a vowel or another mark differs</source>
        <translation>حركة أو علامة أخرى مختلفة</translation>
    </message>
    <message>
        <source>a letter differs</source>
        <translation>حرف مختلف</translation>
    </message>
    <message>
        <source>the words are divided otherwise</source>
        <translation>الفصل بين الكلمات مختلف</translation>
    </message>
    <message>
        <source>a foreign character stands in the word</source>
        <translation>في الكلمة محرف دخيل</translation>
    </message>
    <message>
        <source>the pause sign differs</source>
        <translation>علامة الوقف مختلفة</translation>
    </message>
    <message>
        <source>the wording differs</source>
        <translation>اللفظ مختلف</translation>
    </message>
    <message>
        <source>a word is missing</source>
        <translation>كلمة ساقطة</translation>
    </message>
    <message>
        <source>a word is added</source>
        <translation>كلمة زائدة</translation>
    </message>
    <message>
        <source>this is not the text of its verse</source>
        <translation>ليس هذا نص الآية</translation>
    </message>
    <message>
        <source>a verse is missing</source>
        <translation>آية ساقطة</translation>
    </message>
    <message>
        <source>the verse is there already</source>
        <translation>الآية مكررة</translation>
    </message>
    <message>
        <source>the verse is out of order</source>
        <translation>الآية في غير ترتيبها</translation>
    </message>
    <message>
        <source>the verse has the wrong number</source>
        <translation>رقم الآية خطأ</translation>
    </message>
    <message>
        <source>the text of {} is not added, so only the marks of the layer were checked; not its vowels, letters, words or verses</source>
        <translation>نص {} غير مضاف، فلم تُفحص إلا علامات الطبقة، دون الحركات والحروف والكلمات والآيات</translation>
    </message>
    <message>
        <source>this sūrah has no basmala</source>
        <translation>ليس في أول هذه السورة بسملة</translation>
    </message>
    <message>
        <source>the verse has no readable number</source>
        <translation>ليس للآية رقم مقروء</translation>
    </message>
    <message>
        <source>there is no such verse</source>
        <translation>لا آية بهذا الرقم</translation>
    </message>
    <message>
        <source>these words stand under the number {}</source>
        <translation>هذه الكلمات مكتوبة تحت الرقم {}</translation>
    </message>
    <message>
        <source>the verse has the wrong number in {}</source>
        <translation>رقم الآية خطأ في {}</translation>
    </message>
    <message>
        <source>the verse ends with the wrong number</source>
        <translation>الرقم في آخر الآية خطأ</translation>
    </message>
    <message>
        <source>{} has no verse to check{}</source>
        <translation>ليس في {} آية تُفحص{}</translation>
    </message>
    <message>
        <source>it looks like {}, so only its verses, words and consonants were checked; not its vowels, marks, pause signs, alifs, hamzas or the spaces between words</source>
        <translation>يبدو أنه {}، فلم يُفحص منه إلا الآيات والكلمات والصوامت، دون الحركات والعلامات وعلامات الوقف والألفات والهمزات والمسافات بين الكلمات</translation>
    </message>
    <message>
        <source>verses in another spelling, of which only the consonants were checked: {}</source>
        <translation>آيات برسم آخر لم يُفحص منها إلا الصوامت: {}</translation>
    </message>
    <message>
        <source>words with a font&apos;s own character, which were not checked: {}</source>
        <translation>كلمات فيها محرف خاص بخطٍّ معيّن ولم تُفحص: {}</translation>
    </message>
    <message>
        <source>it is a selection, so missing and doubled verses, and words left out at their ends, were not looked for</source>
        <translation>النص مختارات، فلم يُبحث عن الآيات الساقطة والمكررة ولا عن الكلمات المتروكة من أطرافها</translation>
    </message>
    <message>
        <source>it has several rows for each verse, so doubled verses were not looked for</source>
        <translation>لكل آية فيه عدة صفوف، فلم يُبحث عن الآيات المكررة</translation>
    </message>
    <message>
        <source>Arabic passages that were not found in the print, and so not checked: {}</source>
        <translation>مقاطع عربية لم توجد في المطبوع فلم تُفحص: {}</translation>
    </message>
    <message>
        <source>quotations that are shortened with dots, and were not checked: {}</source>
        <translation>اقتباسات مختصرة بالنقاط ولم تُفحص: {}</translation>
    </message>
    <message>
        <source>{} has the same verses, and was not checked; --field chooses it</source>
        <translation>في {} الآيات نفسها ولم يُفحص؛ يُختار بالخيار ‎--field</translation>
    </message>
    <message>
        <source>modern spelling</source>
        <translation>نص بالرسم الإملائي</translation>
    </message>
    <message>
        <source>a text without vowels</source>
        <translation>نص غير مشكول</translation>
    </message>
    <message>
        <source>it has the text of {}</source>
        <translation>فيها نص {}</translation>
    </message>
    <message>
        <source>the file numbers {} as sūrah {}, but it has the text of {} to {}, and was compared with that</source>
        <translation>يرقّم الملف الصفحة {} على أنها من السورة {}، لكن فيها نص ما بين {} و{}، فقوبلت به</translation>
    </message>
    <message>
        <source>the process that tries rules and patterns before use could not be started</source>
        <translation>تعذّر تشغيل العملية التي تجرّب القواعد والأنماط قبل استعمالها</translation>
    </message>
    <message>
        <source>there is no key {}; choose from {}</source>
        <translation>لا يوجد مفتاح {}؛ اختر من {}</translation>
    </message>
    <message>
        <source>&apos;format&apos; must be a whole number, without quotes</source>
        <translation>يجب أن تكون قيمة &apos;format&apos; عددًا صحيحًا بلا علامتي تنصيص</translation>
    </message>
    <message>
        <source>it has format {}, and this release reads up to {}</source>
        <translation>صيغته {}، وهذا الإصدار يقرأ حتى {}</translation>
    </message>
    <message>
        <source>{} must be true or false</source>
        <translation>يجب أن تكون قيمة {} إما true وإما false</translation>
    </message>
    <message>
        <source>the key {} is missing</source>
        <translation>المفتاح {} مفقود</translation>
    </message>
    <message>
        <source>{} is not valid TOML: {}</source>
        <translation>{} ليس ملف TOML سليمًا: {}</translation>
    </message>
    <message>
        <source>its change cannot be written without changing something else</source>
        <translation>لا يمكن كتابة تغييرها دون تغيير شيء آخر</translation>
    </message>
    <message>
        <source>verses changed: {} of {}; words changed: {}</source>
        <translation>الآيات المغيَّرة: {} من {}؛ الكلمات المغيَّرة: {}</translation>
    </message>
    <message>
        <source>phrases changed: {} of {}; words changed: {}</source>
        <translation>العبارات المغيَّرة: {} من {}؛ الكلمات المغيَّرة: {}</translation>
    </message>
    <message>
        <source>words left alone because {}: {}</source>
        <translation>كلمات تُركت كما هي ({}): {}</translation>
    </message>
    <message>
        <source>{} is encrypted, or packed in a way that Office never uses</source>
        <translation>{} مشفَّر، أو مضغوط بطريقة لا يستعملها Office</translation>
    </message>
    <message>
        <source>it does not name its main part</source>
        <translation>لا يسمّي جزأه الرئيس</translation>
    </message>
    <message>
        <source>file name</source>
        <translation>اسم الملف</translation>
    </message>
    <message>
        <source>folder name</source>
        <translation>اسم المجلد</translation>
    </message>
    <message>
        <source>no such table</source>
        <translation>لا جدول بهذا الاسم</translation>
    </message>
    <message>
        <source>{} is several files, and cannot be written as one</source>
        <translation>{} عدة ملفات، ولا يمكن كتابتها ملفًا واحدًا</translation>
    </message>
    <message>
        <source>{} values or elements</source>
        <translation>{} من القيم أو العناصر</translation>
    </message>
    <message>
        <source>{} characters of text</source>
        <translation>{} من محارف النص</translation>
    </message>
    <message>
        <source>{} has more than the limit of {}; split it</source>
        <translation>{} يتجاوز الحدّ، وهو {}؛ قسِّمه</translation>
    </message>
    <message>
        <source>{} values in a row</source>
        <translation>{} من القيم في الصف الواحد</translation>
    </message>
    <message>
        <source>{} columns or keys with Arabic</source>
        <translation>{} من الأعمدة أو المفاتيح التي فيها نص عربي</translation>
    </message>
    <message>
        <source>{} lines of text</source>
        <translation>{} من أسطر النص</translation>
    </message>
    <message>
        <source>{} Arabic words and tags in one text</source>
        <translation>{} من الكلمات العربية والوسوم في النص الواحد</translation>
    </message>
    <message>
        <source>{} cells, lines or phrases with verses</source>
        <translation>{} من الخلايا أو الأسطر أو العبارات التي فيها آيات</translation>
    </message>
    <message>
        <source>{} characters in verses</source>
        <translation>{} من المحارف في الآيات</translation>
    </message>
    <message>
        <source>{} words in verses</source>
        <translation>{} من الكلمات في الآيات</translation>
    </message>
    <message>
        <source>there is not enough memory for this; close other programs, or split the file</source>
        <translation>لا تكفي الذاكرة لهذا؛ أغلق برامج أخرى، أو قسِّم الملف</translation>
    </message>
    <message>
        <source>{} Arabic cells, lines or phrases</source>
        <translation>{} من الخلايا أو الأسطر أو العبارات العربية</translation>
    </message>
    <message>
        <source>it has Arabic in {}; comments, charts and such parts are not read</source>
        <translation>فيه نص عربي في {}؛ والتعليقات والمخططات وأمثالها لا تُقرأ</translation>
    </message>
    <message>
        <source>it has other files embedded in it, which are not read</source>
        <translation>فيه ملفات أخرى مضمَّنة، وهي لا تُقرأ</translation>
    </message>
    <message>
        <source>it has pictures, whose text is not read</source>
        <translation>فيه صور، ونصّها لا يُقرأ</translation>
    </message>
    <message>
        <source>{} bytes in one tag</source>
        <translation>{} من البايتات في الوسم الواحد</translation>
    </message>
    <message>
        <source>a cell lies outside its sheet</source>
        <translation>تقع خلية خارج ورقتها</translation>
    </message>
    <message>
        <source>values that PHP has serialised are left alone, as they state their length</source>
        <translation>تُترك القيم التي سلسلها PHP كما هي، لأنها تذكر طولها</translation>
    </message>
    <message>
        <source>{} holds a full-text index of {}, which cannot be rebuilt in a dump; give the database itself</source>
        <translation>في {} فهرس نصّ كامل للجدول {}، ولا يمكن إعادة بنائه في ملف تفريغ؛ أعطِ قاعدة البيانات نفسها</translation>
    </message>
    <message>
        <source>it has Arabic outside the rows of INSERT and COPY, which alone are read</source>
        <translation>فيه نص عربي خارج صفوف INSERT وCOPY، ولا يُقرأ غيرها</translation>
    </message>
    <message>
        <source>the table {} cannot be read here ({})</source>
        <translation>تتعذّر قراءة الجدول {} هنا ({})</translation>
    </message>
    <message>
        <source>the Arabic in {} is stored as blobs, which are not read</source>
        <translation>النص العربي في {} مخزَّن بياناتٍ ثنائية (BLOB)، وهي لا تُقرأ</translation>
    </message>
    <message>
        <source>{} holds blobs, which are not read</source>
        <translation>في {} بيانات ثنائية (BLOB)، وهي لا تُقرأ</translation>
    </message>
    <message>
        <source>the full-text index {} keeps no text</source>
        <translation>فهرس النص الكامل {} لا يحتفظ بنص</translation>
    </message>
    <message>
        <source>{} cannot be changed: {}</source>
        <translation>يتعذّر تغيير {}: {}</translation>
    </message>
    <message>
        <source>its text is a foreign key, which would no longer match</source>
        <translation>نصّه مفتاح أجنبي، ولن يبقى مطابقًا</translation>
    </message>
    <message>
        <source>an index of {} is sorted by the collation {}, which only its own program has; drop that index, and make it again there</source>
        <translation>أحد فهارس {} مرتَّب بقاعدة الترتيب {}، وهي لا توجد إلا في برنامجه؛ احذف ذلك الفهرس، ثم أنشئه هناك من جديد</translation>
    </message>
    <message>
        <source>the rows of {} have no key by which they can be found</source>
        <translation>ليس لصفوف {} مفتاح يُعثر به عليها</translation>
    </message>
    <message>
        <source>the full-text index {} has these verses but keeps no text, so it cannot be rebuilt; drop it, and make it again afterwards</source>
        <translation>في فهرس النص الكامل {} هذه الآيات، لكنه لا يحتفظ بنص، فلا يمكن إعادة بنائه؛ احذفه، ثم أنشئه من جديد بعد ذلك</translation>
    </message>
    <message>
        <source>the rows of the index {} cannot be matched to the text</source>
        <translation>تتعذّر مطابقة صفوف الفهرس {} بالنص</translation>
    </message>
    <message>
        <source>the index {} would go stale, and cannot be rebuilt here ({})</source>
        <translation>لن يبقى الفهرس {} مطابقًا للنص، ولا يمكن إعادة بنائه هنا ({})</translation>
    </message>
    <message>
        <source>it has Arabic in tracked deletions, which are not read</source>
        <translation>فيه نص عربي في محذوفات متعقَّبة، وهي لا تُقرأ</translation>
    </message>
    <message>
        <source>it has Arabic in equations or field codes, which are not read</source>
        <translation>فيه نص عربي في معادلات أو رموز حقول، وهي لا تُقرأ</translation>
    </message>
    <message>
        <source>{} text box {}</source>
        <translation>{} مربع النص {}</translation>
    </message>
    <message>
        <source>{} cannot be changed: a mark would stand on a break</source>
        <translation>يتعذّر تغيير {}: ستقع علامة على فاصل</translation>
    </message>
    <message>
        <source>the sheet {} has Arabic that formulas give, which is not read</source>
        <translation>في الورقة {} نص عربي ناتج عن صيغ، وهو لا يُقرأ</translation>
    </message>
    <message>
        <source>two sheets are stored in one part</source>
        <translation>ورقتان مخزَّنتان في جزء واحد</translation>
    </message>
    <message>
        <source>{} cannot be changed: a verse in row {} is the header of a table; give that table a header of its own</source>
        <translation>يتعذّر تغيير {}: آية في الصف {} هي رأس جدول؛ اجعل لذلك الجدول رأسًا خاصًا به</translation>
    </message>
    <message>
        <source>it has a character that is not understood</source>
        <translation>فيها محرف غير مفهوم</translation>
    </message>
    <message>
        <source>the words around it have no vowels</source>
        <translation>الكلمات حولها غير مشكولة</translation>
    </message>
    <message>
        <source>verses in another spelling left alone: {}</source>
        <translation>آيات بضبط آخر تُركت كما هي: {}</translation>
    </message>
    <message>
        <source>no verse was recognised, so all its vowelled Arabic is treated as Qurʾānic text</source>
        <translation>لم تُعرف فيه آية، فعومل كل ما فيه من عربية مشكولة معاملة النص القرآني</translation>
    </message>
    <message>
        <source>plural mīm</source>
        <translation>ميم الجمع</translation>
    </message>
    <message>
        <source>{} is empty</source>
        <translation>{} فارغ</translation>
    </message>
    <message>
        <source>{} is not a regular file</source>
        <translation>{} ليس ملفًا عاديًا</translation>
    </message>
    <message>
        <source>of a kind that is not read</source>
        <translation>من نوع لا يُقرأ</translation>
    </message>
    <message>
        <source>without Arabic</source>
        <translation>بلا نص عربي</translation>
    </message>
    <message>
        <source>with Arabic but no verse</source>
        <translation>فيها نص عربي ولا آية فيها</translation>
    </message>
    <message>
        <source>{} was changed while it was being read</source>
        <translation>تغيّر {} في أثناء قراءته</translation>
    </message>
    <message>
        <source>{} has no verse, unlike the files that are numbered with it</source>
        <translation>ليس في {} آية، بخلاف الملفات المرقّمة معه</translation>
    </message>
    <message>
        <source>{} is taken for {}, but fits another reading; if so, give --reading {}</source>
        <translation>حُمل {} على رواية {}، لكنه يوافق رواية أخرى؛ فإن كان منها فحدِّدها بـ --reading {}</translation>
    </message>
    <message>
        <source>the text does not show which release of the Complex it is from, so release {} was assumed; to choose, give --like</source>
        <translation>لا يتبيّن من النص أيّ إصدارات المجمّع هو، فافتُرض أنه الإصدار {}؛ وللاختيار استعمل --like</translation>
    </message>
    <message>
        <source>it seems to be Windows-1256 that was read as Latin-1</source>
        <translation>يبدو أنه بترميز Windows-1256 وقُرئ على أنه Latin-1</translation>
    </message>
    <message>
        <source>it has presentation forms, as in text copied from a PDF or set in a font for each page</source>
        <translation>فيه أشكال عرض، كما في نص منسوخ من PDF أو مكتوب بخط لكل صفحة</translation>
    </message>
    <message>
        <source>it has private characters, which only their own font can show</source>
        <translation>فيه محارف خاصة لا يعرضها إلا خطّها</translation>
    </message>
    <message>
        <source>it has Arabic in percent signs, as in a web address</source>
        <translation>فيه نص عربي مرمَّز بعلامات النسبة المئوية، كما في عناوين الويب</translation>
    </message>
    <message>
        <source>it has Arabic as hexadecimal bytes, in a form that is not read</source>
        <translation>فيه نص عربي على هيئة بايتات ست عشرية، بصيغة لا تُقرأ</translation>
    </message>
    <message>
        <source>it has Arabic in Base64, which is not read</source>
        <translation>فيه نص عربي بترميز Base64، وهو لا يُقرأ</translation>
    </message>
    <message>
        <source>it has Arabic in escapes of a form that is not read</source>
        <translation>فيه نص عربي برموز هروب من صيغة لا تُقرأ</translation>
    </message>
    <message>
        <source>no Arabic text was read from it: {}</source>
        <translation>لم يُقرأ منه نص عربي: {}</translation>
    </message>
    <message>
        <source>the output {} may not be {}, or lie inside it</source>
        <translation>لا يجوز أن يكون الناتج {} هو {} ولا أن يقع داخله</translation>
    </message>
    <message>
        <source>cannot write the folder {}: a file has that name</source>
        <translation>تعذّرت كتابة المجلد {}: يوجد ملف بهذا الاسم</translation>
    </message>
    <message>
        <source>{} is not empty; give a new folder, or empty it first</source>
        <translation>{} ليس فارغًا؛ اختر مجلدًا جديدًا أو أفرغه أولًا</translation>
    </message>
    <message>
        <source>{} has lost marks: they became ? or �, as when a text is saved in a code page such as Windows-1256; get a copy in UTF-8, or, {}</source>
        <translation>{} ضاعت منه علامات فصارت ? أو �، كما يحدث عند الحفظ بترميز مثل Windows-1256؛ اطلب نسخة بترميز UTF-8، {}</translation>
    </message>
    <message>
        <source>{} fits no known spelling: only {}% of the words of its verses are spelt as the rules need; it looks like {}, which the rules of {} would damage; {}</source>
        <translation>{} لا يوافق ضبطًا معروفًا: {}٪ فقط من كلمات آياته مضبوطة كما تحتاج الأحكام؛ ويشبه {}، وستفسده أحكام {}؛ {}</translation>
    </message>
    <message>
        <source>{} looks like the reading of {}, which the rules of {} would damage; give {}</source>
        <translation>{} يشبه رواية {}، وستفسده أحكام {}؛ حدد ‎{}</translation>
    </message>
    <message>
        <source>{} fits no known reading: it looks like {}, which the rules of {} would damage; {}</source>
        <translation>{} لا يوافق رواية معروفة: يشبه {}، وستفسده أحكام {}؛ {}</translation>
    </message>
    <message>
        <source>a mark or a letter of it is lost</source>
        <translation>ضاع منها حرف أو علامة</translation>
    </message>
    <message>
        <source>it is in modern spelling</source>
        <translation>مكتوبة بالرسم الإملائي</translation>
    </message>
    <message>
        <source>it has no vowels</source>
        <translation>غير مشكولة</translation>
    </message>
    <message>
        <source>the rules would change more in it than marks of the layer</source>
        <translation>ستغيّر الأحكام فيها أكثر من علامات الطبقة</translation>
    </message>
    <message>
        <source>{} has Arabic, but no verse; to process it, give --everything</source>
        <translation>{} فيه نص عربي وليس فيه آية؛ ولمعالجته حدد (‎--everything)</translation>
    </message>
    <message>
        <source>{} has Arabic in {}, but none of it looks Qurʾānic: it has no verse; to process it all the same, give --field or --everything</source>
        <translation>{} فيه نص عربي في {}، لكنه لا يبدو قرآنيًا إذ ليس فيه آية؛ ولمعالجته مع ذلك حدد (‎--field) أو (‎--everything)</translation>
    </message>
    <message>
        <source>text in {}</source>
        <translation>النص في {}</translation>
    </message>
    <message>
        <source>choose from {}</source>
        <translation>اختر من {}</translation>
    </message>
    <message>
        <source>it has none to choose from</source>
        <translation>فلا أوجه فيها للاختيار</translation>
    </message>
    <message>
        <source>{} has no way {}; {}</source>
        <translation>ليس في رواية {} وجه باسم {}؛ {}</translation>
    </message>
    <message>
        <source>pages and aǧzāʾ are known only once the text of the reading is added</source>
        <translation>لا تُعرف الصفحات والأجزاء إلا بعد إضافة نص الرواية</translation>
    </message>
    <message>
        <source>{} declares the encoding {}, which is not known</source>
        <translation>يصرّح {} بالترميز {}، وهو غير معروف</translation>
    </message>
    <message>
        <source>{} had other names (hard links), which keep the old content</source>
        <translation>كانت للملف {} أسماء أخرى (روابط صلبة)، وهي تحتفظ بالمحتوى القديم</translation>
    </message>
    <message>
        <source>no topic {} is described for this reading; `tajweed topics --reading {}` lists those that are</source>
        <translation>لا موضوع باسم {} في هذه الرواية؛ وتجد موضوعاتها بالأمر ‎tajweed topics --reading {}</translation>
    </message>
    <message>
        <source>{} fits several topics: {}</source>
        <translation>‏{} يوافق أكثر من موضوع: {}</translation>
    </message>
    <message>
        <source>the lesson has no example at {}</source>
        <translation>ليس في الدرس مثال عند {}</translation>
    </message>
    <message>
        <source>the range has no other example like that at {}</source>
        <translation>ليس في النطاق مثال آخر مثل الذي عند {}</translation>
    </message>
    <message>
        <source>a lesson has one to {} rules</source>
        <translation>يكون في الدرس من حكم واحد إلى {} أحكام</translation>
    </message>
    <message>
        <source>this range has no place for that with these stops; choose a wider one</source>
        <translation>ليس في هذا النطاق موضع لذلك مع هذه الوقوف؛ اختر نطاقًا أوسع</translation>
    </message>
    <message>
        <source>choose a rule to practise</source>
        <translation>اختر حكمًا للتدرب عليه</translation>
    </message>
    <message>
        <source>in this range that rule only comes between two āyāt; choose a wider one</source>
        <translation>لا يأتي هذا الحكم في هذا النطاق إلا بين آيتين؛ اختر نطاقًا أوسع</translation>
    </message>
    <message>
        <source>{} · The explanations are model-written.</source>
        <translation>{} · الشروح كتبها نموذج لغوي.</translation>
    </message>
    <message>
        <source>--at gives the place of one transcription; add the others without it</source>
        <translation>الخيار --at يعيّن موضع نسخة واحدة؛ أضف غيرها بدونه</translation>
    </message>
    <message>
        <source>{} has the same name; rename one of them</source>
        <translation>للملف {} الاسم نفسه؛ غيّر اسم أحدهما</translation>
    </message>
    <message>
        <source>it counts as undated, since {} is no span of years like 650-750</source>
        <translation>عُدَّ غير مؤرخ، لأن {} ليس مدى من السنين مثل ‎650-750‎</translation>
    </message>
    <message>
        <source>it is a printed text or a table, and not a transcription</source>
        <translation>هو نص مطبوع أو جدول، وليس نسخًا لمخطوط</translation>
    </message>
    <message>
        <source>it has no transcription</source>
        <translation>ليس فيه نص منسوخ</translation>
    </message>
    <message>
        <source>cannot search by {}; choose text, root, original, plain or transliteration</source>
        <translation>لا يمكن البحث بـ {}؛ اختر text أو root أو original أو plain أو transliteration</translation>
    </message>
    <message>
        <source>A doubled sound counts once.</source>
        <translation>يُعدّ الصوت المشدّد مرة واحدة.</translation>
    </message>
    <message>
        <source>A short vowel has one count, a hum two, and a madd its own.</source>
        <translation>للصائت القصير حركة واحدة، وللغنة حركتان، وللمد مقداره.</translation>
    </message>
    <message>
        <source>Words that are not counted, since nothing can be said of them: {}.</source>
        <translation>الكلمات التي لم تُعدّ لتعذّر الحكم عليها: {}.</translation>
    </message>
    <message>
        <source>cannot count by {}; choose from {}</source>
        <translation>لا يمكن العدّ بحسب {}؛ اختر من {}</translation>
    </message>
    <message>
        <source>cannot copy the link {}: {}</source>
        <translation>تعذّر نسخ الرابط {}: {}</translation>
    </message>
    <message>
        <source>{} is missing or damaged; add the reading again</source>
        <translation>{} مفقود أو تالف؛ أضف الرواية من جديد</translation>
    </message>
    <message>
        <source>there is no spelling {}; choose from {}</source>
        <translation>لا يوجد نظام كتابة باسم {}؛ اختر من {}</translation>
    </message>
    <message>
        <source>its name has a character that Windows does not allow, such as : or ?</source>
        <translation>في اسمه محرف لا يسمح به ويندوز، مثل : أو ?</translation>
    </message>
    <message>
        <source>another program has it open; close it there, and try again</source>
        <translation>الملف مفتوح في برنامج آخر؛ أغلقه هناك ثم أعد المحاولة</translation>
    </message>
    <message>
        <source>none of its letters is extant</source>
        <translation>لم يبق من حروفه شيء</translation>
    </message>
    <message>
        <source>it has vowels, no folios and no msDesc; if it is a manuscript, choose its profile</source>
        <translation>هو مشكول، وليس فيه أوراق ولا msDesc؛ فإن كان مخطوطًا فاختر اصطلاح ترميزه</translation>
    </message>
    <message>
        <source>the form {} must be written in Arabic letters</source>
        <translation>يجب أن يُكتب الرسم {} بحروف عربية</translation>
    </message>
    <message>
        <source>the library has no manuscript {}</source>
        <translation>ليس في المكتبة مخطوط {}</translation>
    </message>
    <message>
        <source>cannot use the library {}: {}</source>
        <translation>تعذّر استعمال المكتبة {}: {}</translation>
    </message>
    <message>
        <source>the library {} has format {}, and needs a newer release</source>
        <translation>المكتبة {} بالصيغة {}، وتحتاج إلى إصدار أحدث</translation>
    </message>
    <message>
        <source>the library {} is damaged ({}); move it away, and add the manuscripts again</source>
        <translation>المكتبة {} تالفة ({})؛ انقلها من مكانها ثم أضف المخطوطات من جديد</translation>
    </message>
    <message>
        <source>there is no list {}; choose from {}, or give a TOML file</source>
        <translation>لا توجد قائمة {}؛ اختر من {}، أو أعط ملف TOML</translation>
    </message>
    <message>
        <source>it has no [[places]]</source>
        <translation>ليس فيه [[places]]</translation>
    </message>
    <message>
        <source>{} is listed twice</source>
        <translation>{} مذكور مرتين</translation>
    </message>
    <message>
        <source>a form needs a name, and not {}</source>
        <translation>يحتاج الرسم إلى اسم غير {}</translation>
    </message>
    <message>
        <source>Words or āyāt</source>
        <translation>كلمات أو آيات</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>البحث</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>الجذر</translation>
    </message>
    <message>
        <source>A rule&apos;s places</source>
        <translation>مواضع قاعدة</translation>
    </message>
    <message>
        <source>Named list</source>
        <translation>قائمة مسمّاة</translation>
    </message>
    <message>
        <source>{} is no span of years; write 650-750, -750 or 800-</source>
        <translation>{} ليس مدى من السنين؛ اكتب مثل ‎650-750‎ أو ‎-750‎ أو ‎800-‎</translation>
    </message>
    <message>
        <source>there is no state {}; choose from {}</source>
        <translation>لا توجد حالة {}؛ اختر من {}</translation>
    </message>
    <message>
        <source>say which words you ask about, as in 7:141:2</source>
        <translation>عيّن الكلمات التي تسأل عنها، مثل 7:141:2</translation>
    </message>
    <message>
        <source>did you mean the list {}? For a sūrah, give its number</source>
        <translation>أتقصد القائمة {}؟ إن أردت سورة فاكتب رقمها</translation>
    </message>
    <message>
        <source>the printed text has no word for {}</source>
        <translation>ليس في النص المطبوع كلمة توافق {}</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>واضح</translation>
    </message>
    <message>
        <source>Unclear</source>
        <translation>غير واضح</translation>
    </message>
    <message>
        <source>Altered</source>
        <translation>مغيَّر</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>مصحَّح</translation>
    </message>
    <message>
        <source>Partly lost</source>
        <translation>مفقود بعضه</translation>
    </message>
    <message>
        <source>The editors do not mark this difference, so it may be their slip</source>
        <translation>لم يُعلِم المحققون هذا الاختلاف، فلعله سهو منهم</translation>
    </message>
    <message>
        <source>{} is in use or was not closed, and has changes in {}; close its program, or open and close it once with SQLite</source>
        <translation>{} قيد الاستعمال أو لم يُغلق، وله تغييرات في {}؛ أغلق برنامجه، أو افتحه وأغلقه مرة بـ SQLite</translation>
    </message>
    <message>
        <source>cannot write {}: that is the name of a log of {}</source>
        <translation>تتعذّر كتابة {}: هذا اسم أحد سجلّات {}</translation>
    </message>
    <message>
        <source>{} is a database that is in use; close its program first</source>
        <translation>{} قاعدة بيانات قيد الاستعمال؛ أغلق برنامجها أولًا</translation>
    </message>
    <message>
        <source>The transliteration is an aid to pronunciation. It is not the Qurʾān.</source>
        <translation>النقحرة (الكتابة بالحروف اللاتينية) عون على النطق، وليست قرآنًا.</translation>
    </message>
    <message>
        <source>{} must begin with `format = {}`</source>
        <translation>يجب أن يبدأ {} بالسطر `format = {}`</translation>
    </message>
    <message>
        <source>{}: there is no sound {}</source>
        <translation>{}: لا يوجد صوت باسم {}</translation>
    </message>
    <message>
        <source>{}: there is no feature {}</source>
        <translation>{}: لا توجد صفة باسم {}</translation>
    </message>
    <message>
        <source>{} does not say how to write the sound {}</source>
        <translation>لا يبيّن {} كيف يُكتب الصوت {}</translation>
    </message>
    <message>
        <source>{}: the feature {} lacks the braces for its sound</source>
        <translation>{}: ينقص الصفةَ {} القوسان المعقوفان اللذان يحلّ الصوت محلّهما</translation>
    </message>
    <message>
        <source>{}: `splits_shared` must be true or false, without quotes</source>
        <translation>{}: يجب أن تكون قيمة `splits_shared` إما true وإما false، بلا علامتي اقتباس</translation>
    </message>
    <message>
        <source>{}: [{}] must be a table of names, each with a text in quotes</source>
        <translation>{}: يجب أن يكون [{}] جدول أسماء، لكل اسم نص بين علامتي اقتباس</translation>
    </message>
    <message>
        <source>The text and font of {} will be downloaded from {}, a mirror that does not belong to the King Fahd Complex.</source>
        <translation>سيُنزَّل نص رواية {} وخطها من {}، وهو موقع بديل لا يتبع مجمع الملك فهد.</translation>
    </message>
    <message>
        <source>The Complex offers these files for developing software, states no licence for the text, and reserves all rights. The terms of each font are inside it. See {}</source>
        <translation>يتيح المجمع هذه الملفات لتطوير البرمجيات، ولا يذكر للنص رخصة، ويحتفظ بجميع الحقوق. وشروط كل خط في ملفه. انظر {}</translation>
    </message>
    <message>
        <source>{} comes with the program</source>
        <translation>رواية {} تأتي مع البرنامج</translation>
    </message>
    <message>
        <source>no download of {} is known; add its files by hand</source>
        <translation>لا يُعرف لرواية {} ملف يُنزَّل؛ أضف ملفاتها بنفسك</translation>
    </message>
    <message>
        <source>{} is not the file that was expected, and was not added: its SHA-256 is {}, and not {}</source>
        <translation>{} ليس الملف المنتظر، فلم يُضف: بصمته SHA-256 هي {}، وليست {}</translation>
    </message>
    <message>
        <source>the server answered with {}</source>
        <translation>أجاب الخادم بالرمز {}</translation>
    </message>
    <message>
        <source>the server did not answer in time</source>
        <translation>لم يجب الخادم في الوقت المحدد</translation>
    </message>
    <message>
        <source>the server&apos;s certificate cannot be trusted</source>
        <translation>لا يمكن الوثوق بشهادة الخادم</translation>
    </message>
    <message>
        <source>there is no connection, or it broke off</source>
        <translation>لا يوجد اتصال، أو أنه انقطع</translation>
    </message>
    <message>
        <source>cannot download {}: {}</source>
        <translation>تعذّر تنزيل {}: {}</translation>
    </message>
    <message>
        <source>there is no format {}; choose from json, {}</source>
        <translation>لا توجد صيغة {}؛ اختر من json، {}</translation>
    </message>
    <message>
        <source>{} is in the reading of {}, not of {}</source>
        <translation>{} برواية {}، لا برواية {}</translation>
    </message>
    <message>
        <source>it does not come back</source>
        <translation>لا تعود كما كانت</translation>
    </message>
    <message>
        <source>its plain form keeps a mark of the layer</source>
        <translation>بقيت في صورتها المجرّدة علامة من الطبقة</translation>
    </message>
    <message>
        <source>not valid TOML: {}</source>
        <translation>ليس ملف TOML سليمًا: {}</translation>
    </message>
    <message>
        <source>not valid TOML: it has a number that is too long</source>
        <translation>ليس ملف TOML سليمًا: فيه عدد مفرط الطول</translation>
    </message>
    <message>
        <source>a rule file must begin with `format = {}`</source>
        <translation>يجب أن يبدأ ملف الأحكام بـ `format = {}`</translation>
    </message>
    <message>
        <source>format {} is newer than this program, which reads format {}</source>
        <translation>الصيغة {} أحدث من هذا البرنامج، وهو يقرأ الصيغة {}</translation>
    </message>
    <message>
        <source>unknown key {}; a rule file has format, disable and [[rule]]</source>
        <translation>مفتاح مجهول {}‏؛ في ملف الأحكام format و disable و [[rule]]</translation>
    </message>
    <message>
        <source>each rule must begin with [[rule]], in double brackets</source>
        <translation>يجب أن يبدأ كل حكم بـ [[rule]] بين قوسين مزدوجين</translation>
    </message>
    <message>
        <source>{} pattern</source>
        <translation>تعبير {}</translation>
    </message>
    <message>
        <source>unless pattern</source>
        <translation>تعبير الاستثناء</translation>
    </message>
    <message>
        <source>variant pattern</source>
        <translation>تعبير الصورة</translation>
    </message>
    <message>
        <source>there is no rule {}; `tajweed rules` lists them</source>
        <translation>لا حكم باسم {}‏؛ وتجدها في فهرس الأحكام</translation>
    </message>
    <message>
        <source>there is no family {}; choose from {}</source>
        <translation>لا باب باسم {}‏؛ اختر من {}</translation>
    </message>
    <message>
        <source>the way {}</source>
        <translation>الوجه {}</translation>
    </message>
    <message>
        <source>there is no rule {}</source>
        <translation>لا يوجد حكم {}</translation>
    </message>
    <message>
        <source>there is no topic {}</source>
        <translation>لا يوجد موضوع {}</translation>
    </message>
    <message>
        <source>{}: {} needs {} among its lessons</source>
        <translation>{}: القاعدة {} تحتاج إلى {} بين دروس الرواية</translation>
    </message>
    <message>
        <source>a rule</source>
        <translation>حكم</translation>
    </message>
    <message>
        <source>&apos;id&apos; must be one word</source>
        <translation>يجب أن يكون المعرِّف كلمة واحدة</translation>
    </message>
    <message>
        <source>{} replacement</source>
        <translation>بديل {}</translation>
    </message>
    <message>
        <source>{}: the pattern has no group {}</source>
        <translation>‏{}‏: ليس في التعبير مجموعة رقمها {}</translation>
    </message>
    <message>
        <source>only the lem of each app is read; if rdg has the manuscript, see --profile</source>
        <translation>لا يُقرأ من كل app إلا lem؛ فإن كان نص المخطوط في rdg فانظر --profile</translation>
    </message>
    <message>
        <source>{} must be a list of texts in quotes</source>
        <translation>يجب أن يكون {} قائمة نصوص بين علامات اقتباس</translation>
    </message>
    <message>
        <source>{}: it is empty</source>
        <translation>‏{}‏: فارغ</translation>
    </message>
    <message>
        <source>a rule of {} needs &apos;remove&apos; and &apos;restore&apos;, no &apos;match&apos;</source>
        <translation>حكم الباب {} يحتاج إلى remove و restore، دون match</translation>
    </message>
    <message>
        <source>a rule of {} needs either &apos;remove&apos; or &apos;match&apos;</source>
        <translation>حكم الباب {} يحتاج إلى remove أو match</translation>
    </message>
    <message>
        <source>&apos;holds&apos; must be one of {}</source>
        <translation>يجب أن يكون holds أحد هذه: {}</translation>
    </message>
    <message>
        <source>&apos;counts&apos; must be a list of whole numbers up to {}</source>
        <translation>يجب أن يكون counts قائمة أعداد صحيحة أقصاها {}</translation>
    </message>
    <message>
        <source>overrides: there is no topic {}; `tajweed topics` lists them</source>
        <translation>في overrides: لا موضوع باسم {}‏؛ وتجدها في فهرس الأحكام</translation>
    </message>
    <message>
        <source>&apos;spoken&apos; goes with &apos;match&apos;, and has at most 200 characters</source>
        <translation>يأتي spoken مع match، ولا يزيد على 200 محرف</translation>
    </message>
    <message>
        <source>&apos;heard&apos; is true or false, and false only in a rule of the layer</source>
        <translation>قيمة heard إما true أو false، ولا تكون false إلا في أحكام الطبقة</translation>
    </message>
    <message>
        <source>&apos;unless&apos; needs either &apos;when&apos; or &apos;lexicon&apos;</source>
        <translation>يحتاج unless إلى when أو lexicon</translation>
    </message>
    <message>
        <source>the lexicon has no tag {}, only {}</source>
        <translation>ليس في المعجم وسم {}، وإنما {}</translation>
    </message>
    <message>
        <source>there is no topic {}; `tajweed topics` lists them</source>
        <translation>لا موضوع باسم {}‏؛ وتجدها في فهرس الأحكام</translation>
    </message>
    <message>
        <source>{} has no kind {}; it has {}</source>
        <translation>ليس في {} نوع باسم {}‏؛ وفيه {}</translation>
    </message>
    <message>
        <source>{} must be a table</source>
        <translation>يجب أن يكون {} جدولًا</translation>
    </message>
    <message>
        <source>{} has the unknown key {}</source>
        <translation>في {} مفتاح مجهول {}</translation>
    </message>
    <message>
        <source>{} lacks {}</source>
        <translation>ينقص {} المفتاح {}</translation>
    </message>
    <message>
        <source>{} must be a text in quotes</source>
        <translation>يجب أن يكون {} نصًا بين علامتي اقتباس</translation>
    </message>
    <message>
        <source>{} must be a list</source>
        <translation>يجب أن يكون {} قائمة</translation>
    </message>
    <message>
        <source>word-lists.toml has no list {}</source>
        <translation>ليس في word-lists.toml قائمة باسم {}</translation>
    </message>
    <message>
        <source>U+0652 could be a sukūn or a rounded zero here, and was read as in {}; to settle it, give --from kfgqpc or --from tanzil</source>
        <translation>قد يكون U+0652 هنا سكونًا أو صفرًا مستديرًا، وقُرئ كما في {}‏؛ ولحسم ذلك اختر ترميز القراءة kfgqpc أو tanzil</translation>
    </message>
    <message>
        <source>the text has few or no vowels; the rules need every vowel and sukūn written</source>
        <translation>النص قليل الشكل أو خالٍ منه؛ والأحكام تحتاج إلى كل حركة وسكون</translation>
    </message>
    <message>
        <source>the text looks like modern spelling; the rules need ʿUṯmānī spelling, with alif waṣlah (U+0671) and the dagger alif, and will miss places without it</source>
        <translation>يبدو النص بالإملاء الحديث؛ والأحكام تحتاج إلى الرسم العثماني، بهمزة الوصل (U+0671) والألف الخنجرية، وتفوتها المواضع الخالية منه</translation>
    </message>
    <message>
        <source>there is no encoding {}; choose from {}</source>
        <translation>لا ترميز باسم {}‏؛ اختر من {}</translation>
    </message>
    <message>
        <source>{} cannot hold the marks of this reading; only kfgqpc can</source>
        <translation>لا يتسع {} لعلامات هذه الرواية؛ لا يتسع لها إلا kfgqpc</translation>
    </message>
    <message>
        <source>it is too large: it would take too much memory or time</source>
        <translation>أكبر من اللازم: سيستهلك من الذاكرة أو الوقت الكثير</translation>
    </message>
    <message>
        <source>unknown name {}</source>
        <translation>اسم مجهول {}</translation>
    </message>
    <message>
        <source>{} is a piece of pattern and cannot stand inside [ ]</source>
        <translation>‏{} جزء من تعبير، ولا يصح داخل [ ]</translation>
    </message>
    <message>
        <source>it cannot be compiled ({})</source>
        <translation>تعذر بناؤه ({})</translation>
    </message>
    <message>
        <source>the pattern was stopped after {} s: it is too slow</source>
        <translation>أُوقف التعبير بعد {} ثانية لبطئه</translation>
    </message>
    <message>
        <source>the pattern was stopped: it needs too much memory</source>
        <translation>أُوقف التعبير لكثرة ما يحتاجه من الذاكرة</translation>
    </message>
    <message>
        <source>{} is not the name of one letter or mark</source>
        <translation>‏{} ليس اسم حرف أو علامة واحدة</translation>
    </message>
    <message>
        <source>letters that are not known were read as lacunae: {}</source>
        <translation>حروف غير معروفة عُدَّت خرومًا: {}</translation>
    </message>
    <message>
        <source>it is in the reading of {}, and is compared with {}</source>
        <translation>هو برواية {}، ويُقابَل برواية {}</translation>
    </message>
    <message>
        <source>it is in the reading of {}, whose text is not added, so it is compared with {}; `tajweed readings` says how to add it</source>
        <translation>هو برواية {} التي لم يُضف نصها، فيُقابَل برواية {}؛ والأمر `tajweed readings` يبيّن كيف تُضاف</translation>
    </message>
    <message>
        <source>a transcription</source>
        <translation>نسخ لمخطوط</translation>
    </message>
    <message>
        <source>line {} has a bracket with no partner</source>
        <translation>في السطر {} قوس لا قرين له</translation>
    </message>
    <message>
        <source>there is no profile {}; choose from {}, or give a TOML file</source>
        <translation>لا يوجد اصطلاح ترميز {}؛ اختر من {}، أو أعط ملف TOML</translation>
    </message>
    <message>
        <source>there is no meaning {}; choose from {}</source>
        <translation>لا يوجد معنى {}؛ اختر من {}</translation>
    </message>
    <message>
        <source>the meaning of an element cannot depend on its text</source>
        <translation>لا يصح أن يتوقف معنى العنصر على نصه</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>ليس ملفًا عاديًا</translation>
    </message>
    <message>
        <source>its name does not end in {}</source>
        <translation>اسمه لا ينتهي بأحد هذه: {}</translation>
    </message>
    <message>
        <source>{} holds several TEI texts; give each witness a file of its own</source>
        <translation>في {} عدة نصوص بصيغة TEI؛ اجعل لكل نسخة ملفًا</translation>
    </message>
    <message>
        <source>its {} elements are not read; what they span is text</source>
        <translation>عناصره {} لا تُقرأ؛ وما تشمله يُعَدّ نصًا</translation>
    </message>
</context>
<context>
    <name>Navigator</name>
    <message>
        <source>Navigator</source>
        <translation>التصفح</translation>
    </message>
    <message>
        <source>Sūrahs</source>
        <translation>السور</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>البحث</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>المفضلة</translation>
    </message>
    <message>
        <source>&amp;Sūrahs</source>
        <translation>ال&amp;سور</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>ا&amp;بحث…</translation>
    </message>
    <message>
        <source>Book&amp;marks</source>
        <translation>الم&amp;فضلة</translation>
    </message>
</context>
<context>
    <name>OtherReadings</name>
    <message>
        <source>This word in other readings</source>
        <translation>هذه الكلمة في الروايات الأخرى</translation>
    </message>
    <message>
        <source>Double-click a reading to go to it.</source>
        <translation>انقر الرواية مرتين للانتقال إليها.</translation>
    </message>
    <message>
        <source>List every reading</source>
        <translation>اعرض كل الروايات</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>مطابقة</translation>
    </message>
</context>
<context>
    <name>PageLayout</name>
    <message>
        <source>Juzʾ {}</source>
        <translation>الجزء {}</translation>
    </message>
    <message>
        <source>Each āyah begins and ends on its printed line. The line ends inside it are ours.</source>
        <translation>تبدأ كل آية وتنتهي في سطرها من المطبوع. أما نهايات الأسطر داخل الآية فمن تقديرنا.</translation>
    </message>
    <message>
        <source>The line ends are ours. To begin each āyah on its printed line, add this reading again from a file with line_start and line_end.</source>
        <translation>نهايات الأسطر من تقديرنا. ولتبدأ كل آية في سطرها من المطبوع أضف هذه الرواية من جديد من ملف فيه line_start و line_end.</translation>
    </message>
</context>
<context>
    <name>PageReader</name>
    <message>
        <source>Next page (Page Down)</source>
        <translation>الصفحة التالية (Page Down)</translation>
    </message>
    <message>
        <source>Previous page (Page Up)</source>
        <translation>الصفحة السابقة (Page Up)</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>No printer is installed. Export a PDF instead.</source>
        <translation>لا توجد طابعة مثبّتة. صدّر ملف PDF بدلًا من ذلك.</translation>
    </message>
    <message>
        <source>The printer did not start.</source>
        <translation>لم تبدأ الطابعة.</translation>
    </message>
    <message>
        <source>{} exists; choose another name</source>
        <translation>الملف {} موجود؛ اختر اسمًا آخر</translation>
    </message>
    <message>
        <source>A line does not fit on the page. Choose a smaller text size.</source>
        <translation>السطر لا تسعه الصفحة. اختر حجمًا أصغر للنص.</translation>
    </message>
    <message>
        <source>Page {}</source>
        <translation>الصفحة {}</translation>
    </message>
</context>
<context>
    <name>Pattern</name>
    <message>
        <source>Rewritten</source>
        <translation>المغيَّر</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>الموجود</translation>
    </message>
    <message>
        <source>Preceded by</source>
        <translation>يسبقه</translation>
    </message>
    <message>
        <source>Followed by</source>
        <translation>يليه</translation>
    </message>
    <message>
        <source>What group {} found</source>
        <translation>ما وجدته المجموعة {}</translation>
    </message>
    <message>
        <source>This must come before</source>
        <translation>يجب أن يسبق هذا</translation>
    </message>
    <message>
        <source>This must not come before</source>
        <translation>يجب ألا يسبق هذا</translation>
    </message>
    <message>
        <source>This must follow</source>
        <translation>يجب أن يلي هذا</translation>
    </message>
    <message>
        <source>This must not follow</source>
        <translation>يجب ألا يلي هذا</translation>
    </message>
    <message>
        <source>The letter that causes the rule</source>
        <translation>الحرف المسبب للحكم</translation>
    </message>
    <message>
        <source>A group, which can be written back</source>
        <translation>مجموعة يمكن أن تُعاد كتابتها</translation>
    </message>
    <message>
        <source>A group</source>
        <translation>مجموعة</translation>
    </message>
    <message>
        <source>Any one of these</source>
        <translation>أي واحد من هذه</translation>
    </message>
    <message>
        <source>Anything but these</source>
        <translation>أي شيء سوى هذه</translation>
    </message>
    <message>
        <source>Or</source>
        <translation>أو</translation>
    </message>
    <message>
        <source>It may be missing</source>
        <translation>قد يغيب</translation>
    </message>
    <message>
        <source>Any number of times, or none</source>
        <translation>أي عدد من المرات، أو لا شيء</translation>
    </message>
    <message>
        <source>Once or more</source>
        <translation>مرة أو أكثر</translation>
    </message>
    <message>
        <source>Any one character</source>
        <translation>أي محرف واحد</translation>
    </message>
</context>
<context>
    <name>PatternView</name>
    <message>
        <source>… show all</source>
        <translation>… اعرض الكل</translation>
    </message>
</context>
<context>
    <name>PlaceList</name>
    <message>
        <source>Place</source>
        <translation>الموضع</translation>
    </message>
    <message>
        <source>Export places…</source>
        <translation>صدِّر المواضع…</translation>
    </message>
    <message>
        <source>Basmala {}</source>
        <translation>بسملة {}</translation>
    </message>
    <message>
        <source>Export places</source>
        <translation>تصدير المواضع</translation>
    </message>
</context>
<context>
    <name>PracticePanel</name>
    <message>
        <source>Progress by rule</source>
        <translation>التقدم في كل حكم</translation>
    </message>
    <message>
        <source>Forget my progress</source>
        <translation>امسح تقدمي</translation>
    </message>
    <message>
        <source>Answer {}</source>
        <translation>الجواب {}</translation>
    </message>
    <message>
        <source>The question</source>
        <translation>السؤال</translation>
    </message>
    <message>
        <source>Forget the scores and the mistakes of every rule?</source>
        <translation>أتمسح الدرجات والأخطاء في كل الأحكام؟</translation>
    </message>
    <message>
        <source>Score: {} of {} · Questions left: {}</source>
        <translation>الدرجة: {} من {} · الأسئلة الباقية: {}</translation>
    </message>
    <message>
        <source>The round is over: {} of {} right.</source>
        <translation>انتهت الجولة: أصبت في {} من {}.</translation>
    </message>
    <message>
        <source>New round</source>
        <translation>جولة جديدة</translation>
    </message>
    <message>
        <source>Click every {} in this āyah.</source>
        <translation>انقر كل موضع فيه {} في هذه الآية.</translation>
    </message>
    <message>
        <source>Which rule is this?</source>
        <translation>ما هذا الحكم؟</translation>
    </message>
    <message>
        <source>Once more: {}</source>
        <translation>مرة أخرى: {}</translation>
    </message>
    <message>
        <source>That is all</source>
        <translation>انتهيت</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>التالي</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>صحيح.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>خطأ.</translation>
    </message>
    <message>
        <source>Missed, in dashed frames: {}.</source>
        <translation>المواضع التي فاتتك، في إطار متقطع: {}.</translation>
    </message>
    <message>
        <source>You found them all.</source>
        <translation>وجدتها كلها.</translation>
    </message>
    <message>
        <source>You found them all, but clicked another word too.</source>
        <translation>وجدتها كلها، لكنك نقرت كلمة أخرى معها.</translation>
    </message>
</context>
<context>
    <name>Presenter</name>
    <message>
        <source>Presenting</source>
        <translation>العرض</translation>
    </message>
    <message>
        <source>Rules of the word</source>
        <translation>أحكام الكلمة</translation>
    </message>
    <message>
        <source>The rule</source>
        <translation>الحكم</translation>
    </message>
    <message>
        <source>Leave (F11)</source>
        <translation>اخرج (F11)</translation>
    </message>
    <message>
        <source>Each letter of this word is read as it is written.</source>
        <translation>كل حرف في هذه الكلمة يُقرأ كما كُتب.</translation>
    </message>
    <message>
        <source>Click a word to see its rules.</source>
        <translation>انقر كلمة لترى أحكامها.</translation>
    </message>
</context>
<context>
    <name>ProfileChoice</name>
    <message>
        <source>The conventions of a transcription in XML</source>
        <translation>اصطلاح الترميز في ملف XML</translation>
    </message>
    <message>
        <source>Markup: recognise</source>
        <translation>الترميز: تلقائي</translation>
    </message>
    <message>
        <source>Markup: {}</source>
        <translation>الترميز: {}</translation>
    </message>
</context>
<context>
    <name>ProgressList</name>
    <message>
        <source>{} of {} right</source>
        <translation>الصحيح {} من {}</translation>
    </message>
    <message>
        <source>to repeat: {}</source>
        <translation>للإعادة: {}</translation>
    </message>
</context>
<context>
    <name>Pronounced</name>
    <message>
        <source>The next word</source>
        <translation>الكلمة التالية</translation>
    </message>
    <message>
        <source>As pronounced, not as printed</source>
        <translation>كما يُنطق، لا كما طُبع</translation>
    </message>
    <message>
        <source>At the stop</source>
        <translation>في الوقف</translation>
    </message>
    <message>
        <source>On starting</source>
        <translation>في الابتداء</translation>
    </message>
    <message>
        <source>The start brings: {}.</source>
        <translation>يأتي الابتداء بـ: {}.</translation>
    </message>
    <message>
        <source>The stop brings: {}.</source>
        <translation>يأتي الوقف بـ: {}.</translation>
    </message>
    <message>
        <source>One may also stop with: {}.</source>
        <translation>ويجوز الوقف أيضًا على وجه: {}.</translation>
    </message>
    <message>
        <source>It takes away: {}.</source>
        <translation>ويسقط به: {}.</translation>
    </message>
    <message>
        <source>The next word: {}.</source>
        <translation>الكلمة التالية: {}.</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>&amp;Look in:</source>
        <translation>ابحث &amp;في:</translation>
    </message>
    <message>
        <source>Files of &amp;type:</source>
        <translation>&amp;نوع الملفات:</translation>
    </message>
</context>
<context>
    <name>QPrintDialog</name>
    <message>
        <source>All Pages</source>
        <translation>كل الصفحات</translation>
    </message>
    <message>
        <source>Odd Pages</source>
        <translation>الصفحات الفردية</translation>
    </message>
    <message>
        <source>Even Pages</source>
        <translation>الصفحات الزوجية</translation>
    </message>
</context>
<context>
    <name>QPrintSettingsOutput</name>
    <message>
        <source>Page &amp;Set:</source>
        <translation>م&amp;جموعة الصفحات:</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>الصفحات</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>لا</translation>
    </message>
    <message>
        <source>Long side binding</source>
        <translation>التجليد من الجانب الطويل</translation>
    </message>
    <message>
        <source>Short side binding</source>
        <translation>التجليد من الجانب القصير</translation>
    </message>
</context>
<context>
    <name>QuestionPage</name>
    <message>
        <source>What to ask about</source>
        <translation>موضوع السؤال</translation>
    </message>
    <message>
        <source>The question</source>
        <translation>السؤال</translation>
    </message>
    <message>
        <source>Named list</source>
        <translation>قائمة مسمّاة</translation>
    </message>
    <message>
        <source>Your own…</source>
        <translation>قائمتك…</translation>
    </message>
    <message>
        <source>Ask</source>
        <translation>اسأل</translation>
    </message>
    <message>
        <source>State of the word</source>
        <translation>حالة الكلمة</translation>
    </message>
    <message>
        <source>In any state</source>
        <translation>في أي حالة</translation>
    </message>
    <message>
        <source>Show the words</source>
        <translation>اعرض الكلمات</translation>
    </message>
    <message>
        <source>Open in Compare</source>
        <translation>افتح في المقابلة</translation>
    </message>
    <message>
        <source>Save as a figure…</source>
        <translation>احفظ شكلًا…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>صدّر…</translation>
    </message>
    <message>
        <source>The library is empty. Add transcriptions under Library.</source>
        <translation>المكتبة فارغة. أضف نصوص المخطوطات من صفحة «المكتبة».</translation>
    </message>
    <message>
        <source>As {} numbers them: 7:141:2, 2:1-5, page 3</source>
        <translation>بترقيم {}: ‎7:141:2‎، ‎2:1-5‎، صفحة 3</translation>
    </message>
    <message>
        <source>Arabic words, with or without vowels</source>
        <translation>كلمات عربية، مشكولة أو غير مشكولة</translation>
    </message>
    <message>
        <source>The letters of a root</source>
        <translation>حروف الجذر</translation>
    </message>
    <message>
        <source>The id of a rule, as the catalogue gives it</source>
        <translation>معرّف القاعدة كما في فهرس القواعد</translation>
    </message>
    <message>
        <source>Open a list of places</source>
        <translation>فتح قائمة مواضع</translation>
    </message>
    <message>
        <source>Places: {:,}, of which some manuscript has {:,}. Manuscripts: {:,}.</source>
        <translation>المواضع: {:,}، في المخطوطات منها {:,}. المخطوطات: {:,}.</translation>
    </message>
    <message>
        <source>Click a cell for its folio and line, and double-click it to see that page. A count such as 7+1 is of clear and of uncertain places.</source>
        <translation>انقر خانة لتعرف ورقتها وسطرها، وانقرها مرتين لترى الصفحة. في عدد مثل ‎7+1‎ سبعة مواضع واضحة وموضع غير مؤكد.</translation>
    </message>
    <message>
        <source>It does not have this word.</source>
        <translation>ليست فيه هذه الكلمة.</translation>
    </message>
    <message>
        <source>As in {}</source>
        <translation>كما في رواية {}</translation>
    </message>
    <message>
        <source>Save the figure</source>
        <translation>حفظ الشكل</translation>
    </message>
    <message>
        <source>Only: {}.</source>
        <translation>مقصور على: {}.</translation>
    </message>
    <message>
        <source>CSV (*.csv);;JSON (*.json);;TEI apparatus (*.xml);;NEXUS (*.nex);;Text (*.txt)</source>
        <translation>CSV (*.csv);;JSON (*.json);;جهاز نقدي TEI (*.xml);;NEXUS (*.nex);;نص (*.txt)</translation>
    </message>
    <message>
        <source>Export the answer</source>
        <translation>تصدير الجواب</translation>
    </message>
</context>
<context>
    <name>QuestionView</name>
    <message>
        <source>The āyah</source>
        <translation>الآية</translation>
    </message>
</context>
<context>
    <name>ReadingChooser</name>
    <message>
        <source>Reading</source>
        <translation>الرواية</translation>
    </message>
    <message>
        <source>&amp;Reading</source>
        <translation>ال&amp;رواية</translation>
    </message>
    <message>
        <source>&amp;Add a Reading…</source>
        <translation>إ&amp;ضافة رواية…</translation>
    </message>
    <message>
        <source>{} (not added)…</source>
        <translation>{} (غير مضافة)…</translation>
    </message>
</context>
<context>
    <name>RecentFiles</name>
    <message>
        <source>Open Re&amp;cent</source>
        <translation>المفتوحة مؤ&amp;خرًا</translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation>امسح القائمة</translation>
    </message>
</context>
<context>
    <name>RuleDetail</name>
    <message>
        <source>As printed</source>
        <translation>كما طُبع</translation>
    </message>
    <message>
        <source>The rule&apos;s regex</source>
        <translation>التعبير النمطي للحكم</translation>
    </message>
    <message>
        <source>More</source>
        <translation>المزيد</translation>
    </message>
    <message>
        <source>Copy regex</source>
        <translation>انسخ التعبير</translation>
    </message>
    <message>
        <source>Copy the real regex, with its names filled in</source>
        <translation>انسخ التعبير النمطي الفعلي، بالحروف مكان أسمائها</translation>
    </message>
    <message>
        <source>Edit a copy</source>
        <translation>حرر نسخة</translation>
    </message>
    <message>
        <source>In this text</source>
        <translation>في هذا النص</translation>
    </message>
    <message>
        <source>Unless: {}</source>
        <translation>إلا: {}</translation>
    </message>
    <message>
        <source>Lesson: {}</source>
        <translation>الدرس: {}</translation>
    </message>
    <message>
        <source>The regex that takes it off</source>
        <translation>التعبير الذي ينزعها</translation>
    </message>
    <message>
        <source>This one step, from plain towards printed. Other marks may be missing.</source>
        <translation>هذه الخطوة وحدها، من المجرد نحو المطبوع. وقد تغيب علامات أخرى.</translation>
    </message>
    <message>
        <source>To take it off again</source>
        <translation>لنزعها من جديد</translation>
    </message>
    <message>
        <source>Source: {}</source>
        <translation>المصدر: {}</translation>
    </message>
</context>
<context>
    <name>RuleForm</name>
    <message>
        <source>Id</source>
        <translation>المعرِّف</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>الشرح</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>الباب</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>معطلة</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>الإعادة</translation>
    </message>
    <message>
        <source>writing</source>
        <translation>ويكتب</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>النزع</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>المطابقة</translation>
    </message>
    <message>
        <source>In words</source>
        <translation>بالكلمات</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>يثبت</translation>
    </message>
    <message>
        <source>As its topic, or as its place implies</source>
        <translation>بحسب موضوعها، أو موضعها</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>دائمًا</translation>
    </message>
    <message>
        <source>When joining to the next word</source>
        <translation>عند الوصل بما بعدها</translation>
    </message>
    <message>
        <source>When joined to the word before</source>
        <translation>عند الوصل بما قبلها</translation>
    </message>
    <message>
        <source>When stopping</source>
        <translation>وقفًا</translation>
    </message>
    <message>
        <source>When starting</source>
        <translation>ابتداءً</translation>
    </message>
    <message>
        <source>Insert a named letter, mark or class</source>
        <translation>أدرج اسم حرف أو علامة أو فئة</translation>
    </message>
    <message>
        <source>Insert a named letter, mark or class…</source>
        <translation>أدرج اسم حرف أو علامة أو فئة…</translation>
    </message>
    <message>
        <source>Unless</source>
        <translation>إلا</translation>
    </message>
    <message>
        <source>Character {}, marked in red: {}</source>
        <translation>المحرف {}، المعلَّم بالأحمر: {}</translation>
    </message>
</context>
<context>
    <name>RuleList</name>
    <message>
        <source>places: {}</source>
        <translation>المواضع: {}</translation>
    </message>
</context>
<context>
    <name>RulesBanner</name>
    <message>
        <source>Revert</source>
        <translation>تراجع</translation>
    </message>
    <message>
        <source>Apply again</source>
        <translation>طبِّقها من جديد</translation>
    </message>
    <message>
        <source>No</source>
        <translation>لا</translation>
    </message>
    <message>
        <source>MODIFIED by the rules of {}. This is not the printed text.</source>
        <translation>نص معدَّل بأحكام {}. ليس هذا النص المطبوع.</translation>
    </message>
    <message>
        <source>The rules of {} are in force. They have not changed this text.</source>
        <translation>أحكام {} سارية، ولم تغيّر هذا النص.</translation>
    </message>
    <message>
        <source>Last time the rules of {} were applied. They are not applied now.</source>
        <translation>كانت أحكام {} مطبَّقة في المرة السابقة، وليست مطبَّقة الآن.</translation>
    </message>
</context>
<context>
    <name>SearchPanel</name>
    <message>
        <source>Search for</source>
        <translation>ابحث عن</translation>
    </message>
    <message>
        <source>Type, then press Enter</source>
        <translation>اكتب، ثم اضغط Enter</translation>
    </message>
    <message>
        <source>Search by</source>
        <translation>البحث بحسب</translation>
    </message>
    <message>
        <source>Words, without vowels</source>
        <translation>الكلمات، بلا شكل</translation>
    </message>
    <message>
        <source>Transliteration</source>
        <translation>النقل الصوتي</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>الجذر</translation>
    </message>
    <message>
        <source>Regex on the original</source>
        <translation>تعبير نمطي على الأصل</translation>
    </message>
    <message>
        <source>Regex on the detajwīdised text</source>
        <translation>تعبير نمطي على النص المجرد</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>نتائج البحث</translation>
    </message>
    <message>
        <source>Working out how each word is said. Later searches are quick.</source>
        <translation>يجري استخراج نطق كل كلمة، وسيكون البحث بعدها سريعًا.</translation>
    </message>
    <message>
        <source>Places found in {}: {:,}</source>
        <translation>المواضع في {}‏: {:,}</translation>
    </message>
    <message>
        <source>Similar spellings, listed last: {:,}</source>
        <translation>المواضع المشابهة، في آخر القائمة: {:,}</translation>
    </message>
    <message>
        <source>Nothing in {} is spelt just so. Similar places: {:,}</source>
        <translation>ليس في {}‏ ما يُكتب هكذا تمامًا. المواضع المشابهة: {:,}</translation>
    </message>
</context>
<context>
    <name>Session</name>
    <message>
        <source>This is off, because the text is refused.</source>
        <translation>هذا معطّل، لأن النص مرفوض.</translation>
    </message>
    <message>
        <source>This is off, because the rules do not know the spelling of this text.</source>
        <translation>هذا معطّل، لأن الأحكام لا تعرف ضبط هذا النص.</translation>
    </message>
    <message>
        <source>This is off while the text has the print&apos;s colours. Untick them to use it.</source>
        <translation>هذا معطّل ما دام النص بألوان المطبوع. ألغِها لتستعمله.</translation>
    </message>
    <message>
        <source>{} (not the open file)</source>
        <translation>{} (لا الملف المفتوح)</translation>
    </message>
    <message>
        <source>the text as {} modifies it</source>
        <translation>النص كما عدّله {}</translation>
    </message>
    <message>
        <source>the Qurʾān</source>
        <translation>القرآن</translation>
    </message>
</context>
<context>
    <name>SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>الإعدادات</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>المظهر</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>اللغة</translation>
    </message>
</context>
<context>
    <name>Signs</name>
    <message>
        <source>hollow: unclear, altered or corrected</source>
        <translation>المجوّف: غير واضح أو مغيَّر أو مصحَّح</translation>
    </message>
</context>
<context>
    <name>SoundLine</name>
    <message>
        <source>Sounds of the word</source>
        <translation>أصوات الكلمة</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>لا يُنطق</translation>
    </message>
</context>
<context>
    <name>Spellings</name>
    <message>
        <source>IPA</source>
        <translation>الأبجدية الصوتية الدولية (IPA)</translation>
    </message>
    <message>
        <source>DIN 31635</source>
        <translation>معيار DIN 31635</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>مبسّطة</translation>
    </message>
    <message>
        <source>Your spelling table cannot be read, so the built-in ones are used: {}</source>
        <translation>تعذّرت قراءة جدولك لكتابة الأصوات، فاستُعملت الجداول المضمّنة: {}</translation>
    </message>
</context>
<context>
    <name>StatisticsPanel</name>
    <message>
        <source>Count by</source>
        <translation>العد بحسب</translation>
    </message>
    <message>
        <source>By family</source>
        <translation>بحسب الباب</translation>
    </message>
    <message>
        <source>By rule</source>
        <translation>بحسب الحكم</translation>
    </message>
    <message>
        <source>Recitation by topic</source>
        <translation>التلاوة بحسب الموضوع</translation>
    </message>
    <message>
        <source>Recitation by rule</source>
        <translation>التلاوة بحسب الحكم</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>الأصوات</translation>
    </message>
    <message>
        <source>Sounds in detail (IPA)</source>
        <translation>الأصوات بالتفصيل (IPA)</translation>
    </message>
    <message>
        <source>Syllables and counts</source>
        <translation>المقاطع والحركات</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>الأقسام</translation>
    </message>
    <message>
        <source>Per sūrah</source>
        <translation>لكل سورة</translation>
    </message>
    <message>
        <source>Per juzʾ</source>
        <translation>لكل جزء</translation>
    </message>
    <message>
        <source>Per verse</source>
        <translation>لكل آية</translation>
    </message>
    <message>
        <source>Per window</source>
        <translation>لكل نافذة</translation>
    </message>
    <message>
        <source>Whole text</source>
        <translation>النص كله</translation>
    </message>
    <message>
        <source> words</source>
        <translation> كلمة</translation>
    </message>
    <message>
        <source>Words in a window</source>
        <translation>كلمات النافذة</translation>
    </message>
    <message>
        <source>Which hits</source>
        <translation>أي المواضع</translation>
    </message>
    <message>
        <source>All hits</source>
        <translation>كل المواضع</translation>
    </message>
    <message>
        <source>Inside words</source>
        <translation>داخل الكلمة</translation>
    </message>
    <message>
        <source>Across words</source>
        <translation>بين كلمتين</translation>
    </message>
    <message>
        <source>Per 1,000 words</source>
        <translation>لكل 1000 كلمة</translation>
    </message>
    <message>
        <source>What the density plot shows</source>
        <translation>ما يعرضه رسم الكثافة</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>خريطة حرارية</translation>
    </message>
    <message>
        <source>Density plot</source>
        <translation>رسم الكثافة</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>الأعداد</translation>
    </message>
    <message>
        <source>Views of the statistics</source>
        <translation>طرق عرض الإحصاءات</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>الكثافة</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>الجدول</translation>
    </message>
    <message>
        <source>Click a plot to open that passage.</source>
        <translation>انقر الرسم لتفتح ذلك المقطع.</translation>
    </message>
    <message>
        <source>Save CSV…</source>
        <translation>احفظ CSV…</translation>
    </message>
    <message>
        <source>Save the figure…</source>
        <translation>احفظ الشكل…</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>الكل معًا</translation>
    </message>
    <message>
        <source>Hits per 1,000 words</source>
        <translation>المواضع لكل 1000 كلمة</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>المواضع</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>الطول</translation>
    </message>
    <message>
        <source>Syllables</source>
        <translation>المقاطع</translation>
    </message>
    <message>
        <source>Least counts</source>
        <translation>أقل الحركات</translation>
    </message>
    <message>
        <source>Most counts</source>
        <translation>أكثر الحركات</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>الصوت</translation>
    </message>
    <message>
        <source>{} per 1,000 words</source>
        <translation>{} لكل 1000 كلمة</translation>
    </message>
    <message>
        <source>Sūrah</source>
        <translation>السورة</translation>
    </message>
    <message>
        <source>Juzʾ</source>
        <translation>الجزء</translation>
    </message>
    <message>
        <source>Verse</source>
        <translation>الآية</translation>
    </message>
    <message>
        <source>Window of {:,} words</source>
        <translation>نافذة كلماتها {:,}</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>الباب</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>الموضوع</translation>
    </message>
    <message>
        <source>Recitation of {}</source>
        <translation>أحكام التلاوة في {}</translation>
    </message>
    <message>
        <source>Written layer of {}</source>
        <translation>الطبقة المكتوبة في {}</translation>
    </message>
    <message>
        <source>Basmala {}</source>
        <translation>بسملة {}</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>النص</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>الحكم</translation>
    </message>
    <message>
        <source>Save the figures</source>
        <translation>حفظ الأعداد</translation>
    </message>
    <message>
        <source>Save the figure</source>
        <translation>حفظ الشكل</translation>
    </message>
</context>
<context>
    <name>StopBar</name>
    <message>
        <source>Stop on this word</source>
        <translation>قف على هذه الكلمة</translation>
    </message>
    <message>
        <source>Where the reciter stops</source>
        <translation>أين يقف القارئ</translation>
    </message>
    <message>
        <source>Stop at āyah ends</source>
        <translation>الوقف على رؤوس الآي</translation>
    </message>
    <message>
        <source>Stop at pause signs too</source>
        <translation>وعلى علامات الوقف أيضًا</translation>
    </message>
    <message>
        <source>Never stop</source>
        <translation>بلا وقف</translation>
    </message>
    <message>
        <source>Stop on This &amp;Word</source>
        <translation>&amp;قف على هذه الكلمة</translation>
    </message>
    <message>
        <source>Forget &amp;My Stops</source>
        <translation>انسَ &amp;وقوفي</translation>
    </message>
</context>
<context>
    <name>SurahPanel</name>
    <message>
        <source>Filter by name or number</source>
        <translation>صفِّ بالاسم أو الرقم</translation>
    </message>
    <message>
        <source>Filter the sūrahs</source>
        <translation>تصفية السور</translation>
    </message>
    <message>
        <source>Sūrahs</source>
        <translation>السور</translation>
    </message>
    <message>
        <source>In {}</source>
        <translation>في {}</translation>
    </message>
</context>
<context>
    <name>TaskBar</name>
    <message>
        <source>Progress</source>
        <translation>التقدم</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ألغِ</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>أُلغي.</translation>
    </message>
</context>
<context>
    <name>TeachingChoices</name>
    <message>
        <source>Rules</source>
        <translation>الأحكام</translation>
    </message>
    <message>
        <source>2:1-5, 112, juz 30, page 293</source>
        <translation>2:1-5، 112، جزء 30، صفحة 293</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>النطاق</translation>
    </message>
    <message>
        <source>Choose a rule, or several to contrast, and a range.</source>
        <translation>اختر حكمًا، أو أحكامًا للمقارنة بينها، ونطاقًا.</translation>
    </message>
    <message>
        <source>Choose rules…</source>
        <translation>اختر الأحكام…</translation>
    </message>
</context>
<context>
    <name>TextArea</name>
    <message>
        <source>Select &amp;All</source>
        <translation>حدد ال&amp;كل</translation>
    </message>
    <message>
        <source>A text in another spelling gets no transliteration.</source>
        <translation>لا نقحرة لنص بضبط آخر.</translation>
    </message>
    <message>
        <source>A page keeps the lines of the print. The transliteration is in the list of āyāt.</source>
        <translation>تحافظ الصفحة على أسطر المطبوع، وتظهر النقحرة في قائمة الآيات.</translation>
    </message>
</context>
<context>
    <name>TextView</name>
    <message>
        <source>Text</source>
        <translation>النص</translation>
    </message>
</context>
<context>
    <name>Themes</name>
    <message>
        <source>&amp;System</source>
        <translation>بحسب ال&amp;نظام</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;فاتح</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;داكن</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Toolbar</source>
        <translation>شريط الأدوات</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>انتقل إلى</translation>
    </message>
    <message>
        <source>Go to baqara 255, 2:1-5, juz 30</source>
        <translation>انتقل إلى: البقرة 255، جزء 30</translation>
    </message>
    <message>
        <source>&amp;Go To…</source>
        <translation>ا&amp;نتقل إلى…</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;رجوع</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>ت&amp;قدم</translation>
    </message>
</context>
<context>
    <name>TopicList</name>
    <message>
        <source>Find a rule, as in ikhfa</source>
        <translation>ابحث عن حكم، مثل إخفاء</translation>
    </message>
    <message>
        <source>Find a rule</source>
        <translation>ابحث عن حكم</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>الأحكام</translation>
    </message>
</context>
<context>
    <name>TopicTree</name>
    <message>
        <source>Rules</source>
        <translation>الأحكام</translation>
    </message>
    <message>
        <source>Topic or rule</source>
        <translation>الموضوع أو الحكم</translation>
    </message>
    <message>
        <source>Arabic, or id</source>
        <translation>المعرِّف</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>الحروف</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>المواضع</translation>
    </message>
    <message>
        <source>Other rules</source>
        <translation>أحكام أخرى</translation>
    </message>
</context>
<context>
    <name>TrialPhrase</name>
    <message>
        <source>Test phrase</source>
        <translation>عبارة للتجربة</translation>
    </message>
    <message>
        <source>Vowelled Arabic, or an āyah such as 2:51</source>
        <translation>عربية مشكولة، أو آية مثل 2:51</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>المجرد</translation>
    </message>
    <message>
        <source>With your rules</source>
        <translation>بأحكامك</translation>
    </message>
    <message>
        <source>Blocked: {}</source>
        <translation>المانع: {}</translation>
    </message>
    <message>
        <source>Matches: {:,}.</source>
        <translation>المطابقات: {:,}.</translation>
    </message>
</context>
<context>
    <name>VariantList</name>
    <message>
        <source>Variants</source>
        <translation>الفروق</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>الموضع</translation>
    </message>
    <message>
        <source>Witness</source>
        <translation>النسخة</translation>
    </message>
    <message>
        <source>Printed text</source>
        <translation>المطبوع</translation>
    </message>
    <message>
        <source>A verse divider after this word was erased</source>
        <translation>مُحيت فاصلة آية بعد هذه الكلمة</translation>
    </message>
    <message>
        <source>The witness ends a verse after this word</source>
        <translation>هذه الكلمة رأس آية في النسخة</translation>
    </message>
    <message>
        <source>The witness ends no verse after this word</source>
        <translation>هذه الكلمة ليست رأس آية في النسخة</translation>
    </message>
</context>
<context>
    <name>Variants</name>
    <message>
        <source>It agrees with the print</source>
        <translation>يوافق المطبوع</translation>
    </message>
    <message>
        <source>Lost in a lacuna</source>
        <translation>مفقود في خرم</translation>
    </message>
    <message>
        <source>Supplied by the editors, and no evidence</source>
        <translation>من إكمال المحققين، فلا حجة فيه</translation>
    </message>
    <message>
        <source>Part of a heading, or a count of verses</source>
        <translation>من ترجمة السورة، أو علامة لعدّ الآي</translation>
    </message>
    <message>
        <source>It is read as in the print</source>
        <translation>تُقرأ كما في المطبوع</translation>
    </message>
    <message>
        <source>What is left has the letters of {}</source>
        <translation>ما بقي منها يوافق رسم {}</translation>
    </message>
    <message>
        <source>The letters of {}</source>
        <translation>توافق رسم {}</translation>
    </message>
    <message>
        <source>It does not fit the text, and was not compared</source>
        <translation>لا يطابق النص، فلم يُقابَل</translation>
    </message>
</context>
<context>
    <name>VerifyPanel</name>
    <message>
        <source>Hits by family</source>
        <translation>المواضع بحسب الباب</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>الباب</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>المواضع</translation>
    </message>
    <message>
        <source>Words that failed</source>
        <translation>الكلمات التي لم تعد</translation>
    </message>
    <message>
        <source>It became</source>
        <translation>صارت</translation>
    </message>
    <message>
        <source>As printed</source>
        <translation>كما طُبع</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>أعد التشغيل</translation>
    </message>
    <message>
        <source>Verification</source>
        <translation>التحقق</translation>
    </message>
    <message>
        <source>The layer comes off the whole printed text and goes back on. Rules: {}.</source>
        <translation>تُنزع الطبقة عن النص المطبوع كله ثم تُعاد. الأحكام: {}.</translation>
    </message>
    <message>
        <source>built-in</source>
        <translation>أحكام البرنامج</translation>
    </message>
    <message>
        <source>Reading: {}.</source>
        <translation>الرواية: {}.</translation>
    </message>
    <message>
        <source>      {}: {:,} in removing, {:,} in restoring</source>
        <translation>‏      {}‏: {:,} في النزع، و {:,} في الإعادة</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>المجموع</translation>
    </message>
</context>
<context>
    <name>Views</name>
    <message>
        <source>&amp;Original</source>
        <translation>الأ&amp;صل</translation>
    </message>
    <message>
        <source>&amp;Detajwīdised</source>
        <translation>الم&amp;جرد</translation>
    </message>
    <message>
        <source>&amp;Both</source>
        <translation>&amp;كلاهما</translation>
    </message>
    <message>
        <source>&amp;Toggle the Layer</source>
        <translation>&amp;بدّل الطبقة</translation>
    </message>
    <message>
        <source>&amp;List of Āyāt</source>
        <translation>&amp;قائمة الآيات</translation>
    </message>
    <message>
        <source>One &amp;Page</source>
        <translation>&amp;صفحة واحدة</translation>
    </message>
    <message>
        <source>T&amp;wo Pages</source>
        <translation>ص&amp;فحتان</translation>
    </message>
    <message>
        <source>Show Rege&amp;xes</source>
        <translation>أظهر التعابير النم&amp;طية</translation>
    </message>
    <message>
        <source>Transliteration Under E&amp;ach Word</source>
        <translation>الن&amp;قحرة تحت كل كلمة</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>تكبي&amp;ر</translation>
    </message>
    <message>
        <source>Zoom O&amp;ut</source>
        <translation>تص&amp;غير</translation>
    </message>
    <message>
        <source>&amp;Normal Size</source>
        <translation>الحجم ال&amp;عادي</translation>
    </message>
</context>
<context>
    <name>WayChooser</name>
    <message>
        <source>All that is allowed</source>
        <translation>كل الأوجه الجائزة</translation>
    </message>
    <message>
        <source>Way: {}</source>
        <translation>الوجه: {}</translation>
    </message>
    <message>
        <source>A reciter keeps to one way. Choose it, and counts and colours follow.</source>
        <translation>يلتزم القارئ وجهًا واحدًا. اختره فتتبعه مقادير المد والألوان.</translation>
    </message>
    <message>
        <source>W&amp;ay</source>
        <translation>ال&amp;وجه</translation>
    </message>
</context>
<context>
    <name>WitnessBar</name>
    <message>
        <source>Open a witness…</source>
        <translation>افتح نسخة…</translation>
    </message>
    <message>
        <source>Use the open text</source>
        <translation>استعمل النص المفتوح</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>مثال</translation>
    </message>
    <message>
        <source>Open witnesses</source>
        <translation>النسخ المفتوحة</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>أغلق</translation>
    </message>
    <message>
        <source>Begins at, as in 2:255 (optional)</source>
        <translation>يبدأ عند، مثل 2:255 (اختياري)</translation>
    </message>
    <message>
        <source>Where the witness begins</source>
        <translation>موضع بداية النسخة</translation>
    </message>
    <message>
        <source>Places that fit</source>
        <translation>المواضع المطابقة</translation>
    </message>
    <message>
        <source>Choose a place</source>
        <translation>اختر موضعًا</translation>
    </message>
    <message>
        <source>{} fits {} places. Choose one.</source>
        <translation>يطابق {} مواضع عددها {}. اختر واحدًا.</translation>
    </message>
    <message>
        <source>Comparing again, with the rules that are now in force…</source>
        <translation>تُعاد المقابلة بالأحكام السارية الآن…</translation>
    </message>
    <message>
        <source>Note: {}</source>
        <translation>تنبيه: {}</translation>
    </message>
    <message>
        <source>A saved JSON report has {} more notes.</source>
        <translation>في تقرير JSON المحفوظ تنبيهات أخرى عددها {}.</translation>
    </message>
    <message>
        <source>From {} to {}. Words compared: {:,}. Variants: {:,}.</source>
        <translation>من {} إلى {}. الكلمات المقابَلة: {:,}. الفروق: {:,}.</translation>
    </message>
</context>
<context>
    <name>WitnessPage</name>
    <message>
        <source>The witness under the printed text</source>
        <translation>النسخة تحت النص المطبوع</translation>
    </message>
</context>
<context>
    <name>WordHeading</name>
    <message>
        <source>Code points</source>
        <translation>رموز المحارف</translation>
    </message>
    <message>
        <source>Detajwīdised</source>
        <translation>المجرد</translation>
    </message>
    <message>
        <source>root</source>
        <translation>الجذر</translation>
    </message>
    <message>
        <source>lemma</source>
        <translation>المفردة</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>معدَّل</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>الأصل</translation>
    </message>
    <message>
        <source>In the print</source>
        <translation>في المطبوع</translation>
    </message>
    <message>
        <source>{}, the same when detajwīdised</source>
        <translation>{}، ولا تتغير بالتجريد</translation>
    </message>
</context>
<context>
    <name>WordInManuscripts</name>
    <message>
        <source>This word in the manuscripts</source>
        <translation>هذه الكلمة في المخطوطات</translation>
    </message>
    <message>
        <source>Double-click to see each manuscript.</source>
        <translation>انقر مرتين لترى كل مخطوط.</translation>
    </message>
    <message>
        <source>No manuscript of the library has this word.</source>
        <translation>ليست هذه الكلمة في شيء من مخطوطات المكتبة.</translation>
    </message>
    <message>
        <source>Manuscripts: {:,}</source>
        <translation>المخطوطات: {:,}</translation>
    </message>
    <message>
        <source>Against {}: {}</source>
        <translation>بالمقابلة مع {}: {}</translation>
    </message>
</context>
<context>
    <name>WordVariants</name>
    <message>
        <source>Variants of this word</source>
        <translation>فروق هذه الكلمة</translation>
    </message>
</context>
<context>
    <name>Workbench</name>
    <message>
        <source>Open…</source>
        <translation>افتح…</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>مثال</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>احفظ</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>احفظ باسم…</translation>
    </message>
    <message>
        <source>The rules that this file changes</source>
        <translation>الأحكام التي يغيّرها هذا الملف</translation>
    </message>
    <message>
        <source>New rule</source>
        <translation>حكم جديد</translation>
    </message>
    <message>
        <source>Drop from file</source>
        <translation>احذف من الملف</translation>
    </message>
    <message>
        <source>Choose “Edit a copy” on any rule in the inspector or the catalogue, start a new rule, or open the example.</source>
        <translation>اختر «حرر نسخة» على أي حكم في لوحة الأحكام أو الفهرس، أو ابدأ حكمًا جديدًا، أو افتح المثال.</translation>
    </message>
    <message>
        <source>Words that change</source>
        <translation>الكلمات التي تتغير</translation>
    </message>
    <message>
        <source>As printed</source>
        <translation>كما طُبع</translation>
    </message>
    <message>
        <source>With your rules</source>
        <translation>بأحكامك</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>طبّق</translation>
    </message>
    <message>
        <source>Revert to the printed text</source>
        <translation>عد إلى النص المطبوع</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>التحقق</translation>
    </message>
    <message>
        <source>Open rules</source>
        <translation>فتح الأحكام</translation>
    </message>
    <message>
        <source>Rule files (*.toml)</source>
        <translation>ملفات الأحكام (*.toml)</translation>
    </message>
    <message>
        <source>Save rules</source>
        <translation>حفظ الأحكام</translation>
    </message>
    <message>
        <source>The unfinished rule is saved as a comment. It is not applied.</source>
        <translation>حُفظ الحكم غير المكتمل تعليقًا في الملف، ولا يُطبَّق.</translation>
    </message>
    <message>
        <source>Your rules have unsaved edits. Save them?</source>
        <translation>في أحكامك تعديلات لم تُحفظ. أتحفظها؟</translation>
    </message>
    <message>
        <source>The rule</source>
        <translation>الحكم</translation>
    </message>
    <message>
        <source>This rule has an error, so your last edits to it will be lost.</source>
        <translation>في هذا الحكم خطأ، فستضيع آخر تعديلاتك عليه.</translation>
    </message>
    <message>
        <source>its patterns are still being checked</source>
        <translation>ما زالت تعابيرها تُفحص</translation>
    </message>
    <message>
        <source>Matches: {:,} in restoring, {:,} in removing.</source>
        <translation>المطابقات: {:,} في الإعادة، و {:,} في النزع.</translation>
    </message>
    <message>
        <source>Matches: {:,}.</source>
        <translation>المطابقات: {:,}.</translation>
    </message>
    <message>
        <source>Words that change: {:,}.</source>
        <translation>الكلمات التي تتغير: {:,}.</translation>
    </message>
    <message>
        <source>Removing does not undo what restoring writes.</source>
        <translation>النزع لا يمحو ما تكتبه الإعادة.</translation>
    </message>
    <message>
        <source>New rule file</source>
        <translation>ملف أحكام جديد</translation>
    </message>
    <message>
        <source> (disabled)</source>
        <translation> (معطلة)</translation>
    </message>
</context>
<context>
    <name>Workspace</name>
    <message>
        <source>Views</source>
        <translation>طرق العرض</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>النص</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>الأحكام</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>الإحصاءات</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>التحقق</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>الفحص</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>المقابلة</translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation>ورشة الأحكام</translation>
    </message>
    <message>
        <source>The text is not shown, because our font would draw its marks wrongly.</source>
        <translation>لا يُعرض النص لأن خطّنا سيرسم علاماته على غير وجهها.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>التغييرات</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>الروايات</translation>
    </message>
    <message>
        <source>Manuscripts</source>
        <translation>المخطوطات</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>الدرس</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>التدريب</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>الن&amp;ص</translation>
    </message>
    <message>
        <source>Close &amp;Tab</source>
        <translation>أ&amp;غلق التبويب</translation>
    </message>
    <message>
        <source>&amp;Rule Catalogue</source>
        <translation>&amp;فهرس الأحكام</translation>
    </message>
    <message>
        <source>&amp;Lesson</source>
        <translation>ال&amp;درس</translation>
    </message>
    <message>
        <source>&amp;Practice</source>
        <translation>ال&amp;تدريب</translation>
    </message>
    <message>
        <source>&amp;Statistics</source>
        <translation>الإ&amp;حصاءات</translation>
    </message>
    <message>
        <source>&amp;Verify</source>
        <translation>ال&amp;تحقق</translation>
    </message>
    <message>
        <source>Rule &amp;Workbench</source>
        <translation>&amp;ورشة الأحكام</translation>
    </message>
    <message>
        <source>Compare Rea&amp;dings</source>
        <translation>مقابلة الروا&amp;يات</translation>
    </message>
    <message>
        <source>&amp;Compare a Witness</source>
        <translation>&amp;قابِل نسخة</translation>
    </message>
    <message>
        <source>&amp;Manuscripts</source>
        <translation>الم&amp;خطوطات</translation>
    </message>
    <message>
        <source>Open &amp;Rules…</source>
        <translation>افتح الأ&amp;حكام…</translation>
    </message>
    <message>
        <source>Save R&amp;ules</source>
        <translation>احفظ الق&amp;واعد</translation>
    </message>
</context>
<context>
    <name>_ChangeList</name>
    <message>
        <source>Left alone: {}</source>
        <translation>تُركت كما هي: {}</translation>
    </message>
</context>
<context>
    <name>_Page</name>
    <message>
        <source>Close</source>
        <translation>أغلق</translation>
    </message>
</context>
<context>
    <name>_SurahList</name>
    <message>
        <source>Āyāt: {}</source>
        <translation>الآيات: {}</translation>
    </message>
</context>
</TS>
