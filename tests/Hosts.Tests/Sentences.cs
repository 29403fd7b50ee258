namespace SapiVoices.Hosts.Tests;

/// <summary>A few everyday sentences in each language, written for these tests.</summary>
internal static class Sentences
{
    public const string Khmer = "ថ្ងៃនេះខ្ញុំទៅសាលារៀនជាមួយមិត្តភក្តិ។ យើងអានសៀវភៅនៅក្នុងបណ្ណាល័យ។ ពេលល្ងាចម្តាយរបស់ខ្ញុំធ្វើម្ហូបឆ្ងាញ់ណាស់។ ប្រទេសកម្ពុជាមានទន្លេ និងភ្នំជាច្រើន។";
    public const string Thai = "วันนี้ฉันไปโรงเรียนกับเพื่อนตั้งแต่เช้า เราอ่านหนังสือด้วยกันในห้องสมุด ตอนเย็นแม่ทำอาหารอร่อยมาก ประเทศไทยมีแม่น้ำและภูเขาหลายแห่ง";
    public const string Sinhala = "අද මම යාළුවා සමඟ පාසලට ගියා. අපි පුස්තකාලයේ පොත් කියෙව්වා. හවස අම්මා රසවත් කෑමක් හැදුවා. අපේ රටේ ලස්සන ගංගා සහ කඳු තිබෙනවා.";
    public const string Macedonian = "Денес отидов на училиште со другарите. Заедно читавме книги во библиотеката. Вечерта мајка ми ќе направи вкусна вечера. Нашата земја има многу езера и планини.";

    public static string In(string language) => language switch { "km" => Khmer, "th" => Thai, "si" => Sinhala, _ => Macedonian };
}
