<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="th" sourcelanguage="en_GB">
<context>
    <name>Agreement</name>
    <message>
        <source>depth</source>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>stencil</source>
        <translation>สเตนซิล</translation>
    </message>
    <message>
        <source>target %1, channel %2</source>
        <extracomment>%1 is a slot&apos;s number, and %2 is R, G, B or A.</extracomment>
        <translation>ทาร์เก็ต %1 ช่อง %2</translation>
    </message>
    <message>
        <source>The largest difference is at pixel (%1, %2), sample %3, %4: the CPU stores %5 and the GPU %6.</source>
        <extracomment>%4 names a value, such as &quot;depth&quot;. %5 and %6 are stored numbers.</extracomment>
        <translation>ต่างกันมากที่สุดที่พิกเซล (%1, %2) แซมเปิล %3 (%4): CPU เก็บค่า %5 ส่วน GPU เก็บค่า %6</translation>
    </message>
    <message>
        <source>The sample lies exactly on an edge, and OpenGL leaves the fill rule to the GPU.</source>
        <translation>แซมเปิลอยู่บนขอบพอดี และ OpenGL ให้ GPU กำหนดกฎการเติมพิกเซลเอง</translation>
    </message>
    <message>
        <source>Two depths are within rounding of each other, so either may win.</source>
        <translation>ความลึกสองค่าต่างกันไม่เกินการปัดเศษ ค่าใดจะชนะก็ได้</translation>
    </message>
    <message>
        <source>The alpha is within rounding of the alpha test&apos;s threshold.</source>
        <translation>อัลฟาต่างจากเกณฑ์ของการทดสอบอัลฟา ไม่เกินการปัดเศษ</translation>
    </message>
    <message>
        <source>Each GPU maker chooses its own alpha-to-coverage pattern.</source>
        <translation>ผู้ผลิต GPU แต่ละรายเลือกรูปแบบ Alpha to Coverage เอง</translation>
    </message>
    <message>
        <source>Each GPU maker chooses the size of a depth bias step in OpenGL.</source>
        <translation>ใน OpenGL ผู้ผลิต GPU แต่ละราย เลือกขนาดขั้นของไบแอสความลึกเอง</translation>
    </message>
    <message>
        <source>GPUs differ in how they blend NaN and infinity.</source>
        <translation>GPU แต่ละรุ่นผสมค่า NaN และอนันต์ไม่เหมือนกัน</translation>
    </message>
    <message>
        <source>%1 of %2 samples differ.</source>
        <translation>ต่างกัน %1 จาก %2 แซมเปิล</translation>
    </message>
    <message>
        <source>Samples that agree within the rounding that Direct3D allows: %1.</source>
        <translation>แซมเปิลที่ตรงกัน ภายในการปัดเศษที่ Direct3D ยอมให้: %1</translation>
    </message>
    <message>
        <source>Samples that cannot be checked: %1. %2</source>
        <extracomment>%2 is a sentence that gives the reason.</extracomment>
        <translation>แซมเปิลที่ตรวจไม่ได้: %1 เพราะ %2</translation>
    </message>
</context>
<context>
    <name>AgreementBadge</name>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
</context>
<context>
    <name>AllSteps</name>
    <message>
        <source>Saving all steps…</source>
        <translation>กำลังบันทึกทุกขั้น…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
</context>
<context>
    <name>AnswerFates</name>
    <message>
        <source>In fact: %1</source>
        <extracomment>%1 is what really becomes of a fragment, such as &quot;Survives&quot;.</extracomment>
        <translation>ที่ถูกคือ: %1</translation>
    </message>
</context>
<context>
    <name>AnswerFeedback</name>
    <message>
        <source>Open in Workbench</source>
        <translation>เปิดในโต๊ะทดลอง</translation>
    </message>
    <message>
        <source>Revisit lesson %1</source>
        <translation>ทบทวนบทที่ %1</translation>
    </message>
</context>
<context>
    <name>AnswerOrder</name>
    <message>
        <source>Draw it earlier</source>
        <translation>เลื่อนไปวาดก่อน</translation>
    </message>
    <message>
        <source>Draw it later</source>
        <translation>เลื่อนไปวาดทีหลัง</translation>
    </message>
    <message>
        <source>The top card is drawn first. Drag the cards, or move one with Ctrl+↑ and Ctrl+↓.</source>
        <translation>การ์ดใบบนสุดวาดก่อน ลากการ์ด หรือย้ายด้วย Ctrl+↑ และ Ctrl+↓</translation>
    </message>
</context>
<context>
    <name>AnswerPanel</name>
    <message>
        <source>Your colour</source>
        <translation>สีที่คุณตอบ</translation>
    </message>
    <message>
        <source>The right colour</source>
        <translation>สีที่ถูกต้อง</translation>
    </message>
    <message>
        <source>The goal</source>
        <translation>เป้าหมาย</translation>
    </message>
    <message>
        <source>Remind me how it works</source>
        <translation>ทบทวนวิธีคิด</translation>
    </message>
    <message>
        <source>Next question</source>
        <extracomment>Verbs on a button: go to the next question, and have the answer checked.</extracomment>
        <translation>ข้อถัดไป</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>ตรวจ</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>ดูเฉลย</translation>
    </message>
    <message>
        <source>Skip</source>
        <extracomment>A verb: leave this question out.</extracomment>
        <translation>ข้าม</translation>
    </message>
    <message>
        <source>Another like this</source>
        <translation>ขอแบบนี้อีกข้อ</translation>
    </message>
</context>
<context>
    <name>Answers</name>
    <message>
        <source>%1: %2</source>
        <extracomment>A label and its value, such as &quot;Depth test: LESS&quot;.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Your answer gives %1, but the goal is %2. %3</source>
        <extracomment>%1 and %2 are results. %3 is empty, or whole sentences on the likely slip.</extracomment>
        <translation>คำตอบของคุณให้ผล %1 แต่เป้าหมายคือ %2 %3</translation>
    </message>
    <message>
        <source>Your answer first goes wrong at %1.</source>
        <extracomment>%1 is a fragment&apos;s name.</extracomment>
        <translation>คำตอบของคุณเริ่มผิดที่ %1</translation>
    </message>
    <message>
        <source>You gave %1, but the result is %2.</source>
        <translation>คุณตอบ %1 แต่ผลลัพธ์คือ %2</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>สเตนซิล</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>ไม่เปลี่ยน</translation>
    </message>
    <message>
        <source>This order gives the result here. A renderer still draws everything opaque first, and then the translucent fragments from back to front, because that order works at every pixel.</source>
        <translation>ลำดับนี้ให้ผลถูกต้องที่พิกเซลนี้ แต่ตัวเรนเดอร์จะวาดของทึบแสงทั้งหมดก่อน แล้วจึงวาดแฟรกเมนต์โปร่งแสงจากหลังมาหน้า เพราะลำดับนั้นใช้ได้กับทุกพิกเซล</translation>
    </message>
    <message>
        <source>Your answer gives the result.</source>
        <translation>คำตอบของคุณให้ผลตามเป้าหมาย</translation>
    </message>
    <message>
        <source>The answer is %1.</source>
        <translation>คำตอบคือ %1</translation>
    </message>
    <message>
        <source>Look at pixel %1. %2</source>
        <extracomment>%1 is a pixel, such as (2, 0), and %2 whole sentences about it.</extracomment>
        <translation>ดูที่พิกเซล %1 %2</translation>
    </message>
    <message>
        <source>Sample %1</source>
        <translation>แซมเปิล %1</translation>
    </message>
</context>
<context>
    <name>BrushBar</name>
    <message>
        <source>Paint</source>
        <extracomment>The stencil value that the brush paints.</extracomment>
        <translation>ระบาย</translation>
    </message>
    <message>
        <source>The stencil value to paint</source>
        <translation>ค่าสเตนซิลที่จะระบาย</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>ขนาดแปรง</translation>
    </message>
    <message>
        <source>Erase all</source>
        <translation>ลบทั้งหมด</translation>
    </message>
</context>
<context>
    <name>BufferView</name>
    <message>
        <source>The frame</source>
        <translation>เฟรม</translation>
    </message>
    <message>
        <source>The arrow keys move the followed pixel.</source>
        <translation>ใช้ปุ่มลูกศรเลื่อนพิกเซลที่ติดตาม</translation>
    </message>
</context>
<context>
    <name>Code</name>
    <message>
        <source>Fill in these members of %2 first: %3.</source>
        <extracomment>A comment in code. %2 is a variable, and %3 a list of its members.</extracomment>
        <translation>กำหนดสมาชิกเหล่านี้ของ %2 ก่อน: %3</translation>
    </message>
    <message>
        <source>In a real program, create the state once at the start, and only bind it for each draw.</source>
        <translation>ในโปรแกรมจริง ให้สร้างสถานะครั้งเดียวตอนเริ่ม แล้วแค่ผูกเข้ากับแต่ละคำสั่งวาด</translation>
    </message>
    <message>
        <source>These values are set outside the state object.</source>
        <translation>ค่าเหล่านี้ตั้งไว้นอกออบเจ็กต์สถานะ</translation>
    </message>
    <message>
        <source>The device must support: %2.</source>
        <extracomment>%2 is a list of names from the API.</extracomment>
        <translation>อุปกรณ์ต้องรองรับ: %2</translation>
    </message>
    <message>
        <source>This needs OpenGL %2.</source>
        <extracomment>%2 is a version number.</extracomment>
        <translation>ต้องใช้ OpenGL %2</translation>
    </message>
    <message>
        <source>If you use a loader such as GLAD, include its header instead.</source>
        <translation>หากใช้ตัวโหลด เช่น GLAD ให้ include เฮดเดอร์ของตัวโหลดนั้นแทน</translation>
    </message>
    <message>
        <source>The buffers&apos; formats: %2.</source>
        <translation>ฟอร์แมตของบัฟเฟอร์: %2</translation>
    </message>
    <message>
        <source>Samples in each pixel: %2.</source>
        <translation>จำนวนแซมเปิลต่อพิกเซล: %2</translation>
    </message>
    <message>
        <source>Disable %2 again after the draw.</source>
        <translation>ปิด %2 อีกครั้งหลังวาดเสร็จ</translation>
    </message>
    <message>
        <source>The shader does not write this target. Direct3D leaves it alone, but %1 needs a write mask of 0.</source>
        <extracomment>%1 is an API, such as Vulkan.</extracomment>
        <translation>เชดเดอร์ไม่เขียนทาร์เก็ตนี้ Direct3D จะไม่แตะต้อง แต่ %1 ต้องตั้งมาสก์การเขียนเป็น 0</translation>
    </message>
    <message>
        <source>The scene binds this buffer as read-only, so writes are off.</source>
        <translation>ฉากผูกบัฟเฟอร์นี้แบบอ่านอย่างเดียว จึงปิดการเขียน</translation>
    </message>
    <message>
        <source>There are no stencil bits, so the stencil test does nothing.</source>
        <translation>ไม่มีบิตสเตนซิล การทดสอบสเตนซิลจึงไม่มีผล</translation>
    </message>
    <message>
        <source>WebGPU has no switch for the depth test. Always passing and never writing does the same.</source>
        <translation>WebGPU ไม่มีสวิตช์ของการทดสอบความลึก การให้ผ่านเสมอและไม่เขียนเลย ได้ผลเหมือนกัน</translation>
    </message>
    <message>
        <source>WebGPU has no switch for the stencil test. Its default stencil state does nothing.</source>
        <translation>WebGPU ไม่มีสวิตช์ของการทดสอบสเตนซิล สถานะสเตนซิลเริ่มต้นไม่มีผลใด ๆ</translation>
    </message>
    <message>
        <source>Direct3D&apos;s %2 is %3 here: plain INCR and DECR wrap in Direct3D, but saturate in OpenGL.</source>
        <extracomment>%2 and %3 are stencil operations.</extracomment>
        <translation>%2 ของ Direct3D คือ %3 ในที่นี้: INCR และ DECR ธรรมดาจะวนรอบใน Direct3D แต่หยุดที่ปลายช่วงใน OpenGL</translation>
    </message>
    <message>
        <source>Direct3D uses only the low 8 bits of the reference.</source>
        <translation>Direct3D ใช้เพียง 8 บิตล่างของค่าอ้างอิง</translation>
    </message>
    <message>
        <source>min and max ignore the factors, and WebGPU requires both to be &quot;one&quot;.</source>
        <translation>min และ max ไม่ใช้ตัวคูณ และ WebGPU บังคับให้ตัวคูณทั้งสองเป็น &quot;one&quot;</translation>
    </message>
    <message>
        <source>%1 has no ALPHA_FACTOR. A blend constant with its alpha in all four channels does the same.</source>
        <translation>%1 ไม่มี ALPHA_FACTOR ใช้ค่าคงที่การผสมสี ที่ใส่อัลฟาไว้ทั้งสี่ช่องแทน ก็ได้ผลเหมือนกัน</translation>
    </message>
    <message>
        <source>The shader writes SV_Coverage, which turns alpha-to-coverage off in Direct3D. In %1 you must turn it off yourself.</source>
        <translation>เชดเดอร์เขียน SV_Coverage ซึ่งใน Direct3D จะปิด Alpha to Coverage ให้ แต่ใน %1 ต้องปิดเอง</translation>
    </message>
    <message>
        <source>OpenGL counts rows from the bottom.</source>
        <translation>OpenGL นับแถวจากล่างขึ้นบน</translation>
    </message>
    <message>
        <source>A negative height (Vulkan 1.1) makes y point up in clip space, as in Direct3D.</source>
        <translation>ความสูงติดลบ (Vulkan 1.1) ทำให้แกน y ใน clip space ชี้ขึ้น เหมือนใน Direct3D</translation>
    </message>
    <message>
        <source>With one sample, OpenGL ignores the sample mask. An empty scissor rectangle rejects everything in its place.</source>
        <translation>เมื่อมีแซมเปิลเดียว OpenGL จะไม่ใช้มาสก์แซมเปิล จึงใช้กรอบ Scissor ว่างตัดทุกอย่างทิ้งแทน</translation>
    </message>
    <message>
        <source>%1 has no %2, so it is left out and the result may differ.</source>
        <extracomment>%1 is an API, and %2 a setting of Direct3D 12.</extracomment>
        <translation>%1 ไม่มี %2 จึงละไว้ และผลอาจต่างออกไป</translation>
    </message>
    <message>
        <source>%1 has no %2, so %3 stands in for it.</source>
        <extracomment>%1 is an API; %2 and %3 are formats.</extracomment>
        <translation>%1 ไม่มี %2 จึงใช้ %3 แทน</translation>
    </message>
    <message>
        <source>%1 has no ALPHA_FACTOR, and BLEND_FACTOR needs the constant&apos;s colour too, so the result may differ.</source>
        <translation>%1 ไม่มี ALPHA_FACTOR ส่วน BLEND_FACTOR ก็ต้องใช้สีของค่าคงที่ด้วย ผลจึงอาจต่างออกไป</translation>
    </message>
    <message>
        <source>In clip space, OpenGL&apos;s z runs from -w to w, and Direct3D&apos;s from 0 to w.</source>
        <translation>ใน clip space ค่า z ของ OpenGL อยู่ในช่วง -w ถึง w ส่วนของ Direct3D อยู่ในช่วง 0 ถึง w</translation>
    </message>
    <message>
        <source>Direct3D clamps a biased or shader-written depth to the viewport&apos;s range. %1 does so only with depth clamping on, which also turns clipping off.</source>
        <translation>Direct3D จำกัดความลึกที่มีไบแอส หรือที่เชดเดอร์เขียน ให้อยู่ในช่วงของวิวพอร์ต ส่วน %1 ทำเช่นนั้นเฉพาะเมื่อเปิดการจำกัดช่วงความลึก ซึ่งจะปิดการคลิปไปด้วย</translation>
    </message>
    <message>
        <source>In %1, the size of a depth bias step varies between GPUs.</source>
        <translation>ใน %1 ขนาดขั้นของไบแอสความลึก ต่างกันไปตาม GPU</translation>
    </message>
    <message>
        <source>This bias is an integer, so it cannot hold the scene&apos;s value.</source>
        <translation>ไบแอสนี้เป็นจำนวนเต็ม จึงเก็บค่าของฉากไม่ได้</translation>
    </message>
    <message>
        <source>On an SNORM target, Direct3D lets the factor 1 - x reach 2. %1 may stop it at 1.</source>
        <translation>เมื่อทาร์เก็ตเป็น SNORM นั้น Direct3D ยอมให้ตัวคูณ 1 - x ขึ้นถึง 2 แต่ %1 อาจหยุดไว้ที่ 1</translation>
    </message>
    <message>
        <source>WebGPU allows alpha-to-coverage only with several samples and a target 0 that blends and has alpha, so it is left off.</source>
        <translation>WebGPU ยอมให้ใช้ Alpha to Coverage เฉพาะเมื่อมีหลายแซมเปิล และทาร์เก็ต 0 ผสมสีได้และมีอัลฟา จึงปิดไว้</translation>
    </message>
    <message>
        <source>With one sample, OpenGL ignores alpha-to-coverage, and Direct3D does not.</source>
        <translation>เมื่อมีแซมเปิลเดียว OpenGL จะไม่ใช้ Alpha to Coverage แต่ Direct3D ยังใช้</translation>
    </message>
    <message>
        <source>WebGPU has only 1 or 4 samples, so 4 stands in for %2.</source>
        <translation>WebGPU มีเพียง 1 หรือ 4 แซมเปิล จึงใช้ 4 แทน %2</translation>
    </message>
    <message>
        <source>%1 may refuse a viewport whose minimum depth is above its maximum.</source>
        <translation>%1 อาจไม่รับวิวพอร์ต ที่ความลึกต่ำสุดมากกว่าความลึกสูงสุด</translation>
    </message>
    <message>
        <source>The state of: %1</source>
        <extracomment>%1 is a list of draws.</extracomment>
        <translation>สถานะของ: %1</translation>
    </message>
    <message>
        <source>The state “%1”, used by: %2</source>
        <translation>สถานะ “%1” ใช้โดย: %2</translation>
    </message>
    <message>
        <source>The scene&apos;s states for %1, written by Fragstack.</source>
        <extracomment>%1 is an API, such as Vulkan.</extracomment>
        <translation>สถานะของฉากสำหรับ %1 เขียนโดย Fragstack</translation>
    </message>
    <message>
        <source>The scene has no draws, so no state is in use.</source>
        <translation>ฉากไม่มีคำสั่งวาด จึงไม่มีสถานะที่ใช้อยู่</translation>
    </message>
    <message>
        <source>Direct3D rejects this state. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Direct3D ไม่รับสถานะนี้ %1</translation>
    </message>
</context>
<context>
    <name>CodeListing</name>
    <message>
        <source>The state as code</source>
        <translation>สถานะในรูปโค้ด</translation>
    </message>
</context>
<context>
    <name>CodeSheet</name>
    <message>
        <source>The state as code</source>
        <translation>สถานะในรูปโค้ด</translation>
    </message>
    <message>
        <source>Lines just changed: %1</source>
        <translation>บรรทัดที่เพิ่งเปลี่ยน: %1</translation>
    </message>
    <message>
        <source>Depth</source>
        <extracomment>The groups of a state&apos;s settings.</extracomment>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>สเตนซิล</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>ผสมสี</translation>
    </message>
    <message>
        <source>More</source>
        <translation>อื่น ๆ</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>คัดลอก</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
</context>
<context>
    <name>CodeTab</name>
    <message>
        <source>Graphics API</source>
        <translation>API กราฟิกส์</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>คัดลอก</translation>
    </message>
    <message>
        <source>Show the code large, beside its settings</source>
        <translation>ขยายโค้ด ให้เห็นข้างการตั้งค่า</translation>
    </message>
</context>
<context>
    <name>ColourPicker</name>
    <message>
        <source>Hue</source>
        <translation>เฉดสี</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>%1: no errors or warnings.</source>
        <translation>%1: ไม่มีข้อผิดพลาดหรือคำเตือน</translation>
    </message>
    <message>
        <source>The graphics API: %1.</source>
        <translation>API กราฟิกส์: %1</translation>
    </message>
    <message>
        <source>The language of results and messages.</source>
        <translation>ภาษาของผลลัพธ์และข้อความ</translation>
    </message>
    <message>
        <source>Shows this help.</source>
        <translation>แสดงวิธีใช้นี้</translation>
    </message>
    <message>
        <source>There is no option “%1”.</source>
        <translation>ไม่มีตัวเลือก “%1”</translation>
    </message>
    <message>
        <source>An argument is missing: %1</source>
        <translation>ขาดอาร์กิวเมนต์: %1</translation>
    </message>
    <message>
        <source>There is one argument too many: %1</source>
        <translation>มีอาร์กิวเมนต์เกินมาหนึ่งตัว: %1</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>วิธีใช้: %1</translation>
    </message>
    <message>
        <source>[options]</source>
        <translation>[ตัวเลือก]</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>ตัวเลือก:</translation>
    </message>
    <message>
        <source>The option --%1 is required.</source>
        <translation>ต้องระบุตัวเลือก --%1</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not “%3”.</source>
        <translation>--%1 รับค่าใดค่าหนึ่งใน %2 ไม่ใช่ “%3”</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 รับจำนวนเต็มตั้งแต่ %2 ถึง %3 ไม่ใช่ “%4”</translation>
    </message>
    <message>
        <source>--%1 takes two whole numbers, as in %2, not “%3”.</source>
        <translation>--%1 รับจำนวนเต็มสองตัว เช่น %2 ไม่ใช่ “%3”</translation>
    </message>
    <message>
        <source>For help, run: %1</source>
        <translation>ดูวิธีใช้ได้ด้วยคำสั่ง: %1</translation>
    </message>
    <message>
        <source>Shows every step at one pixel, with its numbers.</source>
        <translation>แสดงทุกขั้นที่พิกเซลเดียว พร้อมตัวเลข</translation>
    </message>
    <message>
        <source>Prints the final buffers, as one line of JSON for each scene.</source>
        <translation>พิมพ์บัฟเฟอร์สุดท้ายเป็น JSON ฉากละหนึ่งบรรทัด</translation>
    </message>
    <message>
        <source>Saves the picture of target 0.</source>
        <translation>บันทึกภาพของทาร์เก็ต 0</translation>
    </message>
    <message>
        <source>Runs scenes on the CPU and the GPU, and counts the samples that differ.</source>
        <translation>รันฉากบน CPU และ GPU แล้วนับแซมเปิลที่ต่างกัน</translation>
    </message>
    <message>
        <source>Lists the errors and warnings in scenes and lesson folders.</source>
        <translation>แสดงข้อผิดพลาดและคำเตือน ในฉากและโฟลเดอร์บทเรียน</translation>
    </message>
    <message>
        <source>Generates questions, with their answers.</source>
        <translation>สร้างโจทย์พร้อมเฉลย</translation>
    </message>
    <message>
        <source>Lists the lessons of the course.</source>
        <translation>แสดงรายชื่อบทเรียนในหลักสูตร</translation>
    </message>
    <message>
        <source>Prints each state of a scene as code for a graphics API.</source>
        <translation>พิมพ์แต่ละสถานะของฉาก เป็นโค้ดของ API กราฟิกส์</translation>
    </message>
    <message>
        <source>Which engine draws. The GPU needs a display.</source>
        <translation>เอนจินที่ใช้วาด ถ้าใช้ GPU ต้องมีจอแสดงผล</translation>
    </message>
    <message>
        <source>Prints the list as JSON.</source>
        <translation>พิมพ์รายการเป็น JSON</translation>
    </message>
    <message>
        <source>%1 (steps: %2)</source>
        <extracomment>%1 is a lesson&apos;s title, and %2 its number of steps.</extracomment>
        <translation>%1 (%2 ขั้น)</translation>
    </message>
    <message>
        <source>One or more of these, with commas between them: %1. Without it, the quiz mixes all.</source>
        <extracomment>%1 is a list of topics&apos; names.</extracomment>
        <translation>เลือกหนึ่งอย่างขึ้นไป คั่นด้วยจุลภาค: %1 หากไม่ระบุ แบบทดสอบจะคละทุกหัวข้อ</translation>
    </message>
    <message>
        <source>1, 2 or 3. Without it, the quiz mixes all.</source>
        <translation>1, 2 หรือ 3 หากไม่ระบุ แบบทดสอบจะคละทุกระดับ</translation>
    </message>
    <message>
        <source>How many questions to make.</source>
        <translation>จำนวนโจทย์ที่จะสร้าง</translation>
    </message>
    <message>
        <source>How many versions of each question to make, with different numbers.</source>
        <translation>จำนวนชุดของโจทย์แต่ละข้อ ซึ่งใช้ตัวเลขต่างกัน</translation>
    </message>
    <message>
        <source>The same seed gives the same questions.</source>
        <translation>Seed เดียวกันให้โจทย์เหมือนกัน</translation>
    </message>
    <message>
        <source>The format to write.</source>
        <translation>รูปแบบไฟล์ที่จะเขียน</translation>
    </message>
    <message>
        <source>The title of the worksheet, or of the Moodle category.</source>
        <translation>ชื่อใบงาน หรือชื่อหมวดหมู่ใน Moodle</translation>
    </message>
    <message>
        <source>The paper size of a PDF.</source>
        <translation>ขนาดกระดาษของ PDF</translation>
    </message>
    <message>
        <source>Whose names the questions use for factors and operations.</source>
        <translation>ให้โจทย์เรียกชื่อตัวคูณและการดำเนินการตาม API ใด</translation>
    </message>
    <message>
        <source>Makes the last question from this scene&apos;s followed pixel.</source>
        <translation>สร้างโจทย์ข้อสุดท้าย จากพิกเซลที่ติดตามในฉากนี้</translation>
    </message>
    <message>
        <source>The final value that the scene&apos;s question asks for.</source>
        <translation>ค่าสุดท้ายที่โจทย์จากฉากจะถาม</translation>
    </message>
    <message>
        <source>The file to write, in place of standard output. A PDF needs one, and its answer key goes beside it.</source>
        <translation>ไฟล์ที่จะเขียนแทนเอาต์พุตมาตรฐาน หากเป็น PDF ต้องระบุไฟล์เสมอ และเฉลยจะอยู่ข้างไฟล์นั้น</translation>
    </message>
    <message>
        <source>The answer key is in %1.</source>
        <translation>เฉลยอยู่ใน %1</translation>
    </message>
    <message>
        <source>The PNG file to write.</source>
        <translation>ไฟล์ PNG ที่จะเขียน</translation>
    </message>
    <message>
        <source>%1 has no target 0, so there is no picture.</source>
        <translation>%1 ไม่มีทาร์เก็ต 0 จึงไม่มีภาพ</translation>
    </message>
    <message>
        <source>At the end: colour %1, depth %2, stencil %3.</source>
        <translation>เมื่อจบ: สี %1 ความลึก %2 สเตนซิล %3</translation>
    </message>
    <message>
        <source>The pixel to follow, in place of the scene&apos;s own.</source>
        <translation>พิกเซลที่จะติดตาม แทนพิกเซลที่ฉากกำหนดไว้</translation>
    </message>
    <message>
        <source>The sample to explain.</source>
        <translation>แซมเปิลที่จะอธิบาย</translation>
    </message>
    <message>
        <source>The target to explain.</source>
        <translation>ทาร์เก็ตที่จะอธิบาย</translation>
    </message>
    <message>
        <source>Prints every sample and target as JSON.</source>
        <translation>พิมพ์ทุกแซมเปิลและทุกทาร์เก็ตเป็น JSON</translation>
    </message>
    <message>
        <source>Each side of the window must be from 320 to 8192 pixels.</source>
        <translation>แต่ละด้านของหน้าต่างต้องยาว 320 ถึง 8192 พิกเซล</translation>
    </message>
    <message>
        <source>Opens the window, which teaches the GPU&apos;s depth test, stencil test and blending.</source>
        <translation>เปิดหน้าต่างที่สอนการทดสอบความลึก การทดสอบสเตนซิล และการผสมสีของ GPU</translation>
    </message>
    <message>
        <source>Commands, each with its own --help:</source>
        <translation>คำสั่ง ซึ่งแต่ละคำสั่งมี --help ของตัวเอง:</translation>
    </message>
    <message>
        <source>Opens a lesson of the course.</source>
        <translation>เปิดบทเรียนในหลักสูตร</translation>
    </message>
    <message>
        <source>Starts in presenter mode.</source>
        <translation>เริ่มในโหมดนำเสนอ</translation>
    </message>
    <message>
        <source>The window&apos;s size.</source>
        <translation>ขนาดหน้าต่าง</translation>
    </message>
    <message>
        <source>Saves the settled window, and quits.</source>
        <translation>บันทึกภาพหน้าต่างเมื่อนิ่งแล้ว และออกจากโปรแกรม</translation>
    </message>
    <message>
        <source>Shows the version.</source>
        <translation>แสดงเวอร์ชัน</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>“%1” ไม่ใช่ทั้งคำสั่งและไฟล์</translation>
    </message>
    <message>
        <source>The course has no lesson “%1”. “fragstack lessons” lists them.</source>
        <extracomment>Keep “fragstack lessons”: it is a command.</extracomment>
        <translation>หลักสูตรไม่มีบทเรียน “%1” ดูรายชื่อได้ด้วย “fragstack lessons”</translation>
    </message>
    <message>
        <source>There is no display to open the window on.</source>
        <translation>ไม่มีจอแสดงผลสำหรับเปิดหน้าต่าง</translation>
    </message>
    <message>
        <source>The interface could not be loaded. A Qt Quick module may be missing.</source>
        <translation>โหลดส่วนติดต่อผู้ใช้ไม่ได้ อาจขาดโมดูลของ Qt Quick</translation>
    </message>
    <message>
        <source>The results could not be written.</source>
        <translation>เขียนผลลัพธ์ไม่ได้</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>หน่วยความจำไม่พอสำหรับงานนี้</translation>
    </message>
    <message>
        <source>Runs built-in scenes on this computer&apos;s GPU, and reports what agrees and what it lacks.</source>
        <translation>รันฉากในตัวโปรแกรมบน GPU ของเครื่องนี้ แล้วรายงานว่าอะไรตรงกันและขาดความสามารถใด</translation>
    </message>
    <message>
        <source>Which release&apos;s kinds of question the seed chooses from. The window uses “newest”.</source>
        <extracomment>Keep “newest”: it is typed as it stands.</extracomment>
        <translation>ชุดชนิดคำถามรุ่นใดที่ซีดจะสุ่มเลือก ในหน้าต่างโปรแกรมจะใช้ “newest”</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>Untitled scene</source>
        <translation>ฉากไม่มีชื่อ</translation>
    </message>
    <message>
        <source>Open a scene</source>
        <translation>เปิดฉาก</translation>
    </message>
    <message>
        <source>Scenes (*.json)</source>
        <translation>ฉาก (*.json)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>ทุกไฟล์ (*)</translation>
    </message>
    <message>
        <source>Save the scene</source>
        <translation>บันทึกฉาก</translation>
    </message>
</context>
<context>
    <name>CompareMenu</name>
    <message>
        <source>With its counterpart in the gallery</source>
        <translation>กับฉากคู่กันในแกลเลอรี</translation>
    </message>
    <message>
        <source>With a copy of the scene as it is now</source>
        <translation>กับสำเนาของฉากในตอนนี้</translation>
    </message>
    <message>
        <source>With the reverse order</source>
        <translation>กับลำดับย้อนกลับ</translation>
    </message>
    <message>
        <source>With the sorted order</source>
        <translation>กับลำดับที่เรียงแล้ว</translation>
    </message>
</context>
<context>
    <name>ComputerCheck</name>
    <message>
        <source>This GPU agrees with the CPU engine on every scene that it can run: %1 of %2.</source>
        <translation>GPU นี้ให้ผลตรงกับเอนจิน CPU ในทุกฉากที่รันได้ คือ %1 จาก %2 ฉาก</translation>
    </message>
    <message>
        <source>This GPU differs from the CPU engine on %1 of %2 scenes. The explanations and grades still hold, since they come from the CPU engine. A newer graphics driver may help.</source>
        <translation>GPU นี้ให้ผลต่างจากเอนจิน CPU ใน %1 จาก %2 ฉาก คำอธิบายและการตรวจคำตอบยังถูกต้อง เพราะมาจากเอนจิน CPU การอัปเดตไดรเวอร์กราฟิกอาจช่วยได้</translation>
    </message>
    <message>
        <source>OpenGL 3.3 is not available here, as is usual on a remote desktop. Everything still works, with the CPU engine&apos;s picture in place of the GPU&apos;s.</source>
        <translation>เครื่องนี้ใช้ OpenGL 3.3 ไม่ได้ ซึ่งพบบ่อยเมื่อใช้เดสก์ท็อประยะไกล ทุกอย่างยังใช้งานได้ โดยแสดงภาพจากเอนจิน CPU แทนภาพจาก GPU</translation>
    </message>
    <message>
        <source>System: %1</source>
        <translation>ระบบ: %1</translation>
    </message>
    <message>
        <source>GPU: %1</source>
        <translation>GPU: %1</translation>
    </message>
    <message>
        <source>Driver: %1</source>
        <translation>ไดรเวอร์: %1</translation>
    </message>
    <message>
        <source>Scenes that differ:</source>
        <translation>ฉากที่ผลต่างกัน:</translation>
    </message>
    <message>
        <source>Further scenes that differ: %1</source>
        <translation>ฉากอื่นที่ผลต่างกัน: %1 ฉาก</translation>
    </message>
    <message>
        <source>What this GPU lacks, which is no fault. Such scenes get the CPU engine&apos;s picture:</source>
        <translation>ความสามารถที่ GPU นี้ไม่มี ซึ่งไม่ใช่ข้อผิดพลาด ฉากเหล่านี้จะแสดงภาพจากเอนจิน CPU:</translation>
    </message>
    <message>
        <source>%1 (scenes: %2)</source>
        <extracomment>%1 is a sentence that says what is lacking, and %2 a count.</extracomment>
        <translation>%1 (%2 ฉาก)</translation>
    </message>
</context>
<context>
    <name>ComputerCheckSheet</name>
    <message>
        <source>Check this computer</source>
        <translation>ตรวจสอบเครื่องนี้</translation>
    </message>
    <message>
        <source>Copy the report</source>
        <translation>คัดลอกรายงาน</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
</context>
<context>
    <name>CourseOverview</name>
    <message>
        <source>From fragment to pixel</source>
        <translation>จากแฟรกเมนต์สู่พิกเซล</translation>
    </message>
    <message>
        <source>Lessons finished: %1 of %2</source>
        <translation>เรียนจบแล้ว %1 จาก %2 บท</translation>
    </message>
    <message>
        <source>Each lesson takes five to ten minutes. Your place is saved as you go.</source>
        <translation>แต่ละบทใช้เวลาห้าถึงสิบนาที โปรแกรมจะจำไว้ว่าคุณเรียนถึงไหน</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>อภิธานศัพท์</translation>
    </message>
    <message>
        <source>Go to Practice</source>
        <translation>ไปที่แบบฝึกหัด</translation>
    </message>
    <message>
        <source>Continue with lesson %1</source>
        <translation>เรียนต่อบทที่ %1</translation>
    </message>
    <message>
        <source>Start the first lesson</source>
        <translation>เริ่มบทเรียนแรก</translation>
    </message>
    <message>
        <source>Open a lesson folder…</source>
        <extracomment>Opens a lesson that a teacher has written.</extracomment>
        <translation>เปิดโฟลเดอร์บทเรียน…</translation>
    </message>
    <message>
        <source>Reset lesson progress…</source>
        <translation>ล้างความคืบหน้าบทเรียน…</translation>
    </message>
    <message>
        <source>Choose the lesson.json in the lesson&apos;s folder</source>
        <extracomment>Keep the file&apos;s name as it is.</extracomment>
        <translation>เลือก lesson.json ในโฟลเดอร์ของบทเรียน</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>บทเรียน</translation>
    </message>
    <message>
        <source>Reset lesson progress?</source>
        <translation>ล้างความคืบหน้าบทเรียนหรือไม่</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>ล้าง</translation>
    </message>
    <message>
        <source>Every lesson will count as not started. This cannot be undone.</source>
        <translation>ทุกบทจะนับว่ายังไม่ได้เริ่มเรียน และย้อนกลับไม่ได้</translation>
    </message>
</context>
<context>
    <name>DepthRuler</name>
    <message>
        <source>passes</source>
        <extracomment>Labels the depths that pass the test.</extracomment>
        <translation>ผ่าน</translation>
    </message>
</context>
<context>
    <name>Diagnostics</name>
    <message>
        <source>The file cannot be read: %1</source>
        <translation>อ่านไฟล์ไม่ได้: %1</translation>
    </message>
    <message>
        <source>The file is larger than the size limit of %1 MiB.</source>
        <translation>ไฟล์ใหญ่เกินขีดจำกัด %1 MiB</translation>
    </message>
    <message>
        <source>The file&apos;s encoding is not UTF-8, UTF-16 or %1. Save it as UTF-8.</source>
        <translation>ไฟล์ไม่ได้เข้ารหัสเป็น UTF-8, UTF-16 หรือ %1 โปรดบันทึกเป็น UTF-8</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ไฟล์ว่างเปล่า</translation>
    </message>
    <message>
        <source>Lists and objects go deeper than the nesting limit of %1.</source>
        <translation>รายการและออบเจ็กต์ซ้อนกันลึกเกินขีดจำกัด %1 ชั้น</translation>
    </message>
    <message>
        <source>This is not valid JSON: a value is missing or misspelt here.</source>
        <translation>JSON ไม่ถูกต้อง: ค่าตรงนี้หายไปหรือสะกดผิด</translation>
    </message>
    <message>
        <source>A comma or a closing bracket is missing before this point.</source>
        <translation>ขาดจุลภาคหรือวงเล็บปิดก่อนตำแหน่งนี้</translation>
    </message>
    <message>
        <source>A colon is missing after the member&apos;s name.</source>
        <translation>ขาดเครื่องหมายทวิภาค (:) หลังชื่อสมาชิก</translation>
    </message>
    <message>
        <source>A name in straight double quotes, or a closing brace, is expected here.</source>
        <translation>ตรงนี้ต้องเป็นชื่อในอัญประกาศคู่แบบตรง หรือวงเล็บปีกกาปิด</translation>
    </message>
    <message>
        <source>This number is malformed or too large.</source>
        <translation>ตัวเลขนี้ผิดรูปแบบหรือใหญ่เกินไป</translation>
    </message>
    <message>
        <source>A quotation or a comment begins here and is never closed.</source>
        <translation>อัญประกาศหรือคอมเมนต์เริ่มตรงนี้ แต่ไม่ได้ปิด</translation>
    </message>
    <message>
        <source>There is more text after the closing brace.</source>
        <translation>ยังมีข้อความต่อท้ายวงเล็บปีกกาปิด</translation>
    </message>
    <message>
        <source>The member “%1” is given twice.</source>
        <translation>ระบุสมาชิก “%1” ซ้ำสองครั้ง</translation>
    </message>
    <message>
        <source>The file has format version %1, and this release reads up to version %2. Update Fragstack to open it.</source>
        <translation>ไฟล์ใช้รูปแบบเวอร์ชัน %1 แต่โปรแกรมรุ่นนี้อ่านได้ถึงเวอร์ชัน %2 โปรดอัปเดต Fragstack เพื่อเปิดไฟล์</translation>
    </message>
    <message>
        <source>An object in { } is expected.</source>
        <translation>ต้องเป็นออบเจ็กต์ใน { }</translation>
    </message>
    <message>
        <source>A list in [ ] is expected.</source>
        <translation>ต้องเป็นรายการใน [ ]</translation>
    </message>
    <message>
        <source>Text in double quotes is expected.</source>
        <translation>ต้องเป็นข้อความในอัญประกาศคู่</translation>
    </message>
    <message>
        <source>Either true or false is expected.</source>
        <translation>ต้องเป็น true หรือ false</translation>
    </message>
    <message>
        <source>A number is expected, not “%1”. Write decimals with a point, as in 0.5.</source>
        <translation>ต้องเป็นตัวเลข ไม่ใช่ “%1” เขียนทศนิยมด้วยจุด เช่น 0.5</translation>
    </message>
    <message>
        <source>A finite number is expected.</source>
        <translation>ต้องเป็นจำนวนที่มีค่าจำกัด</translation>
    </message>
    <message>
        <source>A whole number from %1 to %2 is expected, not %3.</source>
        <translation>ต้องเป็นจำนวนเต็มตั้งแต่ %1 ถึง %2 ไม่ใช่ %3</translation>
    </message>
    <message>
        <source>A number from %1 to %2 is expected, not %3.</source>
        <translation>ต้องเป็นตัวเลขตั้งแต่ %1 ถึง %2 ไม่ใช่ %3</translation>
    </message>
    <message>
        <source>A colour is three or four numbers, or text like &quot;#FF8800&quot;.</source>
        <translation>สีต้องเป็นตัวเลขสามหรือสี่ตัว หรือข้อความ เช่น &quot;#FF8800&quot;</translation>
    </message>
    <message>
        <source>A write mask is a number from 0 to 15, or letters like &quot;RGB&quot;.</source>
        <translation>มาสก์การเขียนต้องเป็นตัวเลข 0 ถึง 15 หรือตัวอักษร เช่น &quot;RGB&quot;</translation>
    </message>
    <message>
        <source>This list&apos;s length must be %1, but it is %2.</source>
        <translation>รายการนี้ต้องยาว %1 แต่ยาว %2</translation>
    </message>
    <message>
        <source>There are %2 entries, and the limit is %1.</source>
        <translation>มี %2 รายการ แต่ขีดจำกัดคือ %1</translation>
    </message>
    <message>
        <source>The member “%1” is missing.</source>
        <translation>ขาดสมาชิก “%1”</translation>
    </message>
    <message>
        <source>There is no member “%1” here. Did you mean “%2”?</source>
        <translation>ตรงนี้ไม่มีสมาชิก “%1” หมายถึง “%2” หรือไม่</translation>
    </message>
    <message>
        <source>“%1” is not a known name. Did you mean %2?</source>
        <translation>ไม่รู้จักชื่อ “%1” หมายถึง %2 หรือไม่</translation>
    </message>
    <message>
        <source>The scene has no state named “%1”.</source>
        <translation>ฉากไม่มีสถานะชื่อ “%1”</translation>
    </message>
    <message>
        <source>The scene has no state named “%1”. Did you mean “%2”?</source>
        <translation>ฉากไม่มีสถานะชื่อ “%1” หมายถึง “%2” หรือไม่</translation>
    </message>
    <message>
        <source>“%1” and “%2” cannot both be given. Keep one.</source>
        <translation>ระบุ “%1” และ “%2” พร้อมกันไม่ได้ ให้เหลือไว้อย่างเดียว</translation>
    </message>
    <message>
        <source>A rectangle&apos;s width and height cannot be negative.</source>
        <translation>ความกว้างและความสูงของสี่เหลี่ยมติดลบไม่ได้</translation>
    </message>
    <message>
        <source>The number of samples must be 1, 2, 4, 8 or 16, not %1.</source>
        <translation>จำนวนแซมเปิลต้องเป็น 1, 2, 4, 8 หรือ 16 ไม่ใช่ %1</translation>
    </message>
    <message>
        <source>The pixel lies outside the %1 × %2 target. Counting starts at 0.</source>
        <translation>พิกเซลอยู่นอกทาร์เก็ตขนาด %1 × %2 การนับเริ่มจาก 0</translation>
    </message>
    <message>
        <source>The size limit is %1 pixels a side, and this asks for %2.</source>
        <translation>ขนาดจำกัดไว้ที่ด้านละ %1 พิกเซล แต่ตรงนี้ขอ %2</translation>
    </message>
    <message>
        <source>At this size, with these samples and targets, the buffers are over the memory limit of %1 GiB.</source>
        <translation>ด้วยขนาด จำนวนแซมเปิล และทาร์เก็ตเท่านี้ บัฟเฟอร์จะใช้หน่วยความจำเกินขีดจำกัด %1 GiB</translation>
    </message>
    <message>
        <source>The draws have more triangles than the limit of %1.</source>
        <translation>คำสั่งวาดมีสามเหลี่ยมเกินขีดจำกัด %1 รูป</translation>
    </message>
    <message>
        <source>The triangles&apos; bounding boxes hold more samples in all than the limit of %1.</source>
        <translation>กรอบล้อมของสามเหลี่ยมทั้งหมด มีแซมเปิลรวมกันเกินขีดจำกัด %1</translation>
    </message>
    <message>
        <source>%1 is a colour factor, and Direct3D rejects those in the alpha equation. Use the matching ALPHA factor.</source>
        <translation>%1 เป็นตัวคูณของสี ซึ่ง Direct3D ไม่รับในสมการอัลฟา ให้ใช้ตัวคูณ ALPHA ที่คู่กัน</translation>
    </message>
    <message>
        <source>A logic op takes the place of blending, so BlendEnable and LogicOpEnable cannot both be on.</source>
        <translation>การดำเนินการทางตรรกะทำงานแทนการผสมสี จึงเปิด BlendEnable และ LogicOpEnable พร้อมกันไม่ได้</translation>
    </message>
    <message>
        <source>One logic op serves all targets, so LogicOpEnable needs IndependentBlendEnable to be off.</source>
        <translation>ทุกทาร์เก็ตใช้การดำเนินการทางตรรกะเดียวกัน ถ้าเปิด LogicOpEnable จึงต้องปิด IndependentBlendEnable</translation>
    </message>
    <message>
        <source>Logic ops work on UINT formats only, and target %1 is %2.</source>
        <translation>การดำเนินการทางตรรกะใช้ได้กับฟอร์แมต UINT เท่านั้น แต่ทาร์เก็ต %1 เป็น %2</translation>
    </message>
    <message>
        <source>Integer formats cannot blend, and target %1 is %2.</source>
        <translation>ฟอร์แมตจำนวนเต็มผสมสีไม่ได้ และทาร์เก็ต %1 เป็น %2</translation>
    </message>
    <message>
        <source>A SRC1 factor turns on dual-source blending, which allows target 0 only. Target %1 cannot take part.</source>
        <translation>ตัวคูณ SRC1 จะเปิดการผสมสีแบบสองต้นทาง ซึ่งใช้ได้เฉพาะทาร์เก็ต 0 จึงใช้ทาร์เก็ต %1 ร่วมด้วยไม่ได้</translation>
    </message>
    <message>
        <source>A SRC1 factor reads the shader&apos;s second output, so the draw must write outputs 0 and 1.</source>
        <translation>ตัวคูณ SRC1 อ่านเอาต์พุตที่สองของเชดเดอร์ คำสั่งวาดจึงต้องเขียนทั้งเอาต์พุต 0 และ 1</translation>
    </message>
    <message>
        <source>With a SRC1 factor, Direct3D defines only adding and subtracting, not %1.</source>
        <translation>สำหรับตัวคูณ SRC1 นั้น Direct3D นิยามไว้เพียงการบวกและการลบ ไม่รวม %1</translation>
    </message>
    <message>
        <source>The viewport&apos;s depths must lie between 0 and 1.</source>
        <translation>ความลึกของวิวพอร์ตต้องอยู่ระหว่าง 0 ถึง 1</translation>
    </message>
    <message>
        <source>This reads the alpha of output 0, which the draw does not write.</source>
        <translation>ค่านี้อ่านอัลฟาของเอาต์พุต 0 ซึ่งคำสั่งวาดไม่ได้เขียน</translation>
    </message>
    <message>
        <source>The file is not Unicode, so it was read as %1. Check its names, and save it as UTF-8.</source>
        <translation>ไฟล์ไม่ใช่ Unicode จึงอ่านเป็น %1 โปรดตรวจชื่อต่าง ๆ ในไฟล์ แล้วบันทึกเป็น UTF-8</translation>
    </message>
    <message>
        <source>SampleMask has no bit set for any sample, so nothing is drawn. Its default is all ones, not 0.</source>
        <translation>SampleMask ไม่มีบิตของแซมเปิลใดเป็น 1 จึงไม่วาดอะไรเลย ค่าเริ่มต้นคือ 1 ทุกบิต ไม่ใช่ 0</translation>
    </message>
    <message>
        <source>The write mask is 0, and neither depth nor stencil is written, so the draw changes nothing.</source>
        <translation>มาสก์การเขียนเป็น 0 และไม่เขียนทั้งความลึกและสเตนซิล คำสั่งวาดนี้จึงไม่เปลี่ยนอะไรเลย</translation>
    </message>
    <message>
        <source>Depth is never written while the depth test is off. To write without testing, turn the test on and use ALWAYS.</source>
        <translation>เมื่อปิดการทดสอบความลึก จะไม่มีการเขียนค่าความลึก หากต้องการเขียนโดยไม่ทดสอบ ให้เปิดการทดสอบแล้วใช้ ALWAYS</translation>
    </message>
    <message>
        <source>The depth view is read-only, so depth is not written.</source>
        <translation>วิวความลึกเป็นแบบอ่านอย่างเดียว จึงไม่เขียนค่าความลึก</translation>
    </message>
    <message>
        <source>There is no stencil buffer, so the stencil test always passes and writes nothing.</source>
        <translation>ไม่มีบัฟเฟอร์สเตนซิล การทดสอบสเตนซิลจึงผ่านเสมอ และไม่เขียนอะไร</translation>
    </message>
    <message>
        <source>Only the low 8 bits of the reference count, so %1 acts as %2.</source>
        <translation>ค่าอ้างอิงนับเพียง 8 บิตล่าง ค่า %1 จึงมีผลเท่ากับ %2</translation>
    </message>
    <message>
        <source>Back faces are drawn, but the stencil test is set up for front faces only.</source>
        <translation>มีการวาดด้านหลังด้วย แต่ตั้งการทดสอบสเตนซิลไว้เฉพาะด้านหน้า</translation>
    </message>
    <message>
        <source>The blend factors have no effect while blending is off.</source>
        <translation>ตัวคูณการผสมสีไม่มีผล เมื่อปิดการผสมสี</translation>
    </message>
    <message>
        <source>Target %1 has blend state of its own, which is ignored: without independent blending, target 0&apos;s governs all.</source>
        <translation>ทาร์เก็ต %1 มีสถานะการผสมสีของตัวเอง แต่ไม่ถูกใช้: หากไม่เปิดการผสมสีแบบอิสระ ทุกทาร์เก็ตจะใช้ของทาร์เก็ต 0</translation>
    </message>
    <message>
        <source>The bias counts steps of the depth format, not units of depth, so %1 does next to nothing.</source>
        <translation>ไบแอสนับเป็นขั้นของฟอร์แมตความลึก ไม่ใช่หน่วยความลึก ค่า %1 จึงแทบไม่มีผล</translation>
    </message>
    <message>
        <source>The lower depth bound is above the upper one, so every sample fails.</source>
        <translation>ขอบเขตล่างของความลึกมากกว่าขอบเขตบน ทุกแซมเปิลจึงไม่ผ่าน</translation>
    </message>
    <message>
        <source>The scissor rectangle is empty, so nothing is drawn. Its numbers are left, top, right and bottom.</source>
        <translation>กรอบ Scissor ว่างเปล่า จึงไม่วาดอะไรเลย ตัวเลขเรียงเป็น ซ้าย บน ขวา ล่าง</translation>
    </message>
    <message>
        <source>MinDepth is above MaxDepth. Only newer versions of Direct3D 12 allow that.</source>
        <translation>MinDepth มากกว่า MaxDepth ซึ่งใช้ได้เฉพาะ Direct3D 12 รุ่นใหม่ ๆ</translation>
    </message>
    <message>
        <source>The shader writes SV_Coverage, which turns alpha-to-coverage off.</source>
        <translation>เชดเดอร์เขียน SV_Coverage ซึ่งจะปิด Alpha to Coverage</translation>
    </message>
    <message>
        <source>With one sample, alpha-to-coverage can only keep or drop the whole pixel.</source>
        <translation>เมื่อมีแซมเปิลเดียว Alpha to Coverage ทำได้เพียงเก็บหรือทิ้งทั้งพิกเซล</translation>
    </message>
    <message>
        <source>This target clamps colours to 1, so %1 acts as 1. If the scale is 0–255, divide by 255.</source>
        <translation>ทาร์เก็ตนี้จำกัดค่าสีไว้ที่ 1 ค่า %1 จึงมีผลเท่ากับ 1 หากใช้สเกล 0–255 ให้หารด้วย 255</translation>
    </message>
    <message>
        <source>An integer target drops the fraction of %1.</source>
        <translation>ทาร์เก็ตจำนวนเต็มจะตัดเศษของ %1 ทิ้ง</translation>
    </message>
    <message>
        <source>%1 does not fit in %2 bits. Its low bits are used here, but a GPU may saturate it instead.</source>
        <translation>%1 ใส่ใน %2 บิตไม่พอ ที่นี่ใช้บิตล่าง แต่ GPU อาจหยุดค่าไว้ที่ปลายช่วงแทน</translation>
    </message>
    <message>
        <source>A clear depth lies between 0 and 1, so %1 is clamped.</source>
        <translation>ความลึกที่ใช้เคลียร์อยู่ระหว่าง 0 ถึง 1 ค่า %1 จึงถูกจำกัดช่วง</translation>
    </message>
    <message>
        <source>error</source>
        <translation>ข้อผิดพลาด</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>คำเตือน</translation>
    </message>
    <message>
        <source>This member has no effect on this kind of figure.</source>
        <translation>สมาชิกนี้ไม่มีผลกับรูปทรงชนิดนี้</translation>
    </message>
</context>
<context>
    <name>EnlargedPixel</name>
    <message>
        <source>Sample %1</source>
        <translation>แซมเปิล %1</translation>
    </message>
</context>
<context>
    <name>ExportChoices</name>
    <message>
        <source>PDF worksheet</source>
        <translation>ใบงาน PDF</translation>
    </message>
    <message>
        <source>To print, with a separate answer key that has the worked steps.</source>
        <translation>สำหรับพิมพ์ มีเฉลยพร้อมวิธีทำแยกต่างหาก</translation>
    </message>
    <message>
        <source>For Moodle&apos;s question bank, with feedback on common mistakes.</source>
        <translation>สำหรับคลังคำถามของ Moodle มีคำอธิบายข้อผิดพลาดที่พบบ่อย</translation>
    </message>
    <message>
        <source>A text file for Moodle. Most questions become multiple choice.</source>
        <translation>ไฟล์ข้อความสำหรับ Moodle โจทย์ส่วนใหญ่จะเป็นแบบปรนัย</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>ชื่อ</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>หัวข้อ</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>All topics.</extracomment>
        <translation>ทั้งหมด</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>ระดับ</translation>
    </message>
    <message>
        <source>Mixed</source>
        <extracomment>Questions of every level.</extracomment>
        <translation>คละ</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>จำนวนข้อ</translation>
    </message>
    <message>
        <source>Variants</source>
        <extracomment>Versions of a worksheet, with different numbers.</extracomment>
        <translation>จำนวนชุด</translation>
    </message>
    <message>
        <source>Each variant asks the same kinds of question, with other numbers.</source>
        <translation>ทุกชุดถามโจทย์แบบเดียวกัน แต่ใช้ตัวเลขต่างกัน</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>กระดาษ</translation>
    </message>
    <message>
        <source>Letter</source>
        <extracomment>The American paper size.</extracomment>
        <translation>Letter</translation>
    </message>
    <message>
        <source>Seed</source>
        <extracomment>The number from which the same questions can be made again.</extracomment>
        <translation>Seed</translation>
    </message>
    <message>
        <source>The same seed gives the same questions.</source>
        <translation>Seed เดียวกันให้โจทย์เหมือนกัน</translation>
    </message>
    <message>
        <source>Make the last question from the open scene</source>
        <translation>สร้างข้อสุดท้ายจากฉากที่เปิดอยู่</translation>
    </message>
    <message>
        <source>Final colour</source>
        <extracomment>The final value of the followed pixel that a question asks for.</extracomment>
        <translation>สีสุดท้าย</translation>
    </message>
    <message>
        <source>Final depth</source>
        <translation>ความลึกสุดท้าย</translation>
    </message>
    <message>
        <source>Final stencil value</source>
        <translation>ค่าสเตนซิลสุดท้าย</translation>
    </message>
</context>
<context>
    <name>ExportPreview</name>
    <message>
        <source>In this set</source>
        <translation>ในชุดนี้</translation>
    </message>
    <message>
        <source>Other questions</source>
        <translation>โจทย์อื่น</translation>
    </message>
</context>
<context>
    <name>ExportSheet</name>
    <message>
        <source>Worksheets and Moodle questions</source>
        <translation>ใบงานและโจทย์ Moodle</translation>
    </message>
    <message>
        <source>Writing the questions: %1%</source>
        <translation>กำลังสร้างโจทย์: %1%</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>เปิดโฟลเดอร์</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>แทนที่</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>บันทึก…</translation>
    </message>
    <message>
        <source>Save the questions</source>
        <translation>บันทึกโจทย์</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>เอกสาร PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Moodle XML files (*.xml)</source>
        <translation>ไฟล์ Moodle XML (*.xml)</translation>
    </message>
    <message>
        <source>GIFT files (*.txt)</source>
        <translation>ไฟล์ GIFT (*.txt)</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>%1 cannot grade these kinds as they are, so they became multiple choice: %2.</source>
        <extracomment>%1 is a file format, and %2 a list of kinds of question, each with its count.</extracomment>
        <translation>%1 ให้คะแนนโจทย์ชนิดเหล่านี้ตามรูปเดิมไม่ได้ จึงเปลี่ยนเป็นแบบปรนัย: %2</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>หน้า %1</translation>
    </message>
    <message>
        <source>The output merger</source>
        <extracomment>The title of a worksheet that the teacher has not named.</extracomment>
        <translation>ขั้นตอน Output Merger</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <extracomment>One of several versions of a worksheet. %1 is a letter.</extracomment>
        <translation>ชุด %1</translation>
    </message>
    <message>
        <source>Question %1</source>
        <translation>ข้อ %1</translation>
    </message>
    <message>
        <source>Mark one change only.</source>
        <translation>เลือกการแก้ไขเพียงอย่างเดียว</translation>
    </message>
    <message>
        <source>Mark one in each row.</source>
        <translation>เลือกแถวละหนึ่งช่อง</translation>
    </message>
    <message>
        <source>Also right: %1</source>
        <extracomment>%1 is a list of answers.</extracomment>
        <translation>คำตอบอื่นที่ถูก: %1</translation>
    </message>
    <message>
        <source>Also right (%1 in all): %2</source>
        <translation>คำตอบอื่นที่ถูก (รวม %1 แบบ): %2</translation>
    </message>
    <message>
        <source>A likely wrong answer</source>
        <translation>คำตอบผิดที่พบบ่อย</translation>
    </message>
    <message>
        <source>The rule to revisit</source>
        <translation>กฎที่ควรทบทวน</translation>
    </message>
    <message>
        <source>%1 (lesson %2)</source>
        <extracomment>%1 is a rule, and %2 a lesson&apos;s number.</extracomment>
        <translation>%1 (บทที่ %2)</translation>
    </message>
    <message>
        <source>Name: %1   Student ID: %1   Date: %2</source>
        <extracomment>Blanks at the top of a worksheet. %1 is a line to write on.</extracomment>
        <translation>ชื่อ: %1   รหัสนักศึกษา: %1   วันที่: %2</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>เฉลย</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <extracomment>The number from which the same questions can be made again.</extracomment>
        <translation>Seed %1</translation>
    </message>
    <message>
        <source>Answers at a glance</source>
        <translation>เฉลยโดยย่อ</translation>
    </message>
    <message>
        <source>Seed %1, edition %2</source>
        <extracomment>An edition is a numbered set of the kinds of question that a seed chooses from.</extracomment>
        <translation>Seed %1 รุ่น %2</translation>
    </message>
</context>
<context>
    <name>FactorSheet</name>
    <message>
        <source>Every pair of blend factors</source>
        <translation>ตัวคูณการผสมสีทุกคู่</translation>
    </message>
    <message>
        <source>Each row is a source factor, and each column a destination factor. The CPU engine draws the frame up to this fragment with each pair; choose one to use it.</source>
        <translation>แต่ละแถวคือตัวคูณต้นทาง แต่ละคอลัมน์คือตัวคูณปลายทาง เอนจิน CPU วาดเฟรมจนถึงแฟรกเมนต์นี้ด้วยตัวคูณแต่ละคู่ เลือกคู่ที่ต้องการใช้ได้เลย</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
</context>
<context>
    <name>FilePicker</name>
    <message>
        <source>Replace the file?</source>
        <translation>เขียนทับไฟล์หรือไม่</translation>
    </message>
    <message>
        <source>This folder already has a file named %1.</source>
        <translation>โฟลเดอร์นี้มีไฟล์ชื่อ %1 อยู่แล้ว</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>แทนที่</translation>
    </message>
    <message>
        <source>Choose another name…</source>
        <translation>ใช้ชื่ออื่น…</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>%1 could not be saved: %2</source>
        <extracomment>%1 is a file&apos;s name, and %2 the system&apos;s reason.</extracomment>
        <translation>บันทึก %1 ไม่ได้: %2</translation>
    </message>
    <message>
        <source>It does not exist.</source>
        <translation>ไม่มีไฟล์นี้</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>ชื่อนี้เป็นโฟลเดอร์</translation>
    </message>
    <message>
        <source>The picture could not be made.</source>
        <translation>สร้างภาพไม่สำเร็จ</translation>
    </message>
</context>
<context>
    <name>Footprints</name>
    <message>
        <source>%1 covers</source>
        <extracomment>Above a map of pixels. %1 is a draw&apos;s name.</extracomment>
        <translation>%1 ครอบคลุม</translation>
    </message>
</context>
<context>
    <name>FragmentList</name>
    <message>
        <source>Fragments</source>
        <translation>แฟรกเมนต์</translation>
    </message>
</context>
<context>
    <name>FragmentPanel</name>
    <message>
        <source>Fragments</source>
        <translation>แฟรกเมนต์</translation>
    </message>
    <message>
        <source>drawn top to bottom</source>
        <translation>วาดจากบนลงล่าง</translation>
    </message>
    <message>
        <source>Add a fragment: a card that covers the pixel you follow.</source>
        <translation>เพิ่มแฟรกเมนต์: แผ่นสีที่ครอบคลุมพิกเซลที่คุณติดตาม</translation>
    </message>
    <message>
        <source>Add</source>
        <extracomment>Adds a fragment.</extracomment>
        <translation>เพิ่ม</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>เรียง</translation>
    </message>
    <message>
        <source>Back to front</source>
        <translation>จากหลังมาหน้า</translation>
    </message>
    <message>
        <source>Front to back</source>
        <translation>จากหน้าไปหลัง</translation>
    </message>
    <message>
        <source>Opaque first, then back to front</source>
        <translation>ทึบแสงก่อน แล้วจากหลังมาหน้า</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>ตามชื่อ</translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation>กลับลำดับ</translation>
    </message>
    <message>
        <source>Shuffle</source>
        <translation>สุ่ม</translation>
    </message>
    <message>
        <source>More for this fragment</source>
        <translation>คำสั่งอื่นของแฟรกเมนต์นี้</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>เปลี่ยนชื่อ…</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>ทำสำเนา</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Add a triangle</source>
        <translation>เพิ่มสามเหลี่ยม</translation>
    </message>
    <message>
        <source>The fragment&apos;s name</source>
        <translation>ชื่อแฟรกเมนต์</translation>
    </message>
</context>
<context>
    <name>FrameLegend</name>
    <message>
        <source>mask or alpha test</source>
        <extracomment>Why a fragment was rejected.</extracomment>
        <translation>มาสก์หรือทดสอบอัลฟา</translation>
    </message>
    <message>
        <source>depth bounds</source>
        <translation>ขอบเขตความลึก</translation>
    </message>
    <message>
        <source>stencil</source>
        <translation>สเตนซิล</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>ความลึก</translation>
    </message>
</context>
<context>
    <name>FramePanel</name>
    <message>
        <source>Live on the GPU</source>
        <translation>ภาพสดจาก GPU</translation>
    </message>
    <message>
        <source>Drawn by the CPU</source>
        <translation>วาดด้วย CPU</translation>
    </message>
    <message>
        <source>Give the room to the pixel</source>
        <translation>ขยายส่วนพิกเซล</translation>
    </message>
    <message>
        <source>Give the room to the frame</source>
        <translation>ขยายส่วนเฟรม</translation>
    </message>
    <message>
        <source>View</source>
        <translation>มุมมอง</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>เทียบ</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>เลิกเทียบ</translation>
    </message>
    <message>
        <source>Finished frame</source>
        <translation>เฟรมที่วาดเสร็จ</translation>
    </message>
</context>
<context>
    <name>FrameToolbar</name>
    <message>
        <source>Click a pixel to follow it, or drag to orbit</source>
        <translation>คลิกพิกเซลเพื่อติดตาม หรือลากเพื่อหมุนกล้อง</translation>
    </message>
    <message>
        <source>Click a pixel to follow it, or drag a fragment</source>
        <translation>คลิกพิกเซลเพื่อติดตาม หรือลากแฟรกเมนต์</translation>
    </message>
    <message>
        <source>Draw a rectangle</source>
        <translation>วาดสี่เหลี่ยม</translation>
    </message>
    <message>
        <source>Draw a triangle</source>
        <translation>วาดสามเหลี่ยม</translation>
    </message>
    <message>
        <source>Paint the starting stencil buffer</source>
        <translation>ระบายบัฟเฟอร์สเตนซิลเริ่มต้น</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>ซูมออก</translation>
    </message>
    <message>
        <source>Zoom in on the followed pixel</source>
        <translation>ซูมเข้าที่พิกเซลที่ติดตาม</translation>
    </message>
</context>
<context>
    <name>FrameViews</name>
    <message>
        <source>Colour</source>
        <translation>สี</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>อัลฟา</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>สเตนซิล</translation>
    </message>
    <message>
        <source>Overdraw</source>
        <extracomment>How many fragments were written to each pixel.</extracomment>
        <translation>วาดทับ</translation>
    </message>
    <message>
        <source>Rejected</source>
        <extracomment>The fragments that a test stopped.</extracomment>
        <translation>ไม่ผ่าน</translation>
    </message>
    <message>
        <source>Pixels that differ: %1</source>
        <translation>พิกเซลที่ต่างกัน: %1</translation>
    </message>
    <message>
        <source>Now</source>
        <extracomment>The scene that is being edited, beside the one that it is compared with.</extracomment>
        <translation>ตอนนี้</translation>
    </message>
</context>
<context>
    <name>Gallery</name>
    <message>
        <source>Four fragments, one pixel</source>
        <translation>สี่แฟรกเมนต์ หนึ่งพิกเซล</translation>
    </message>
    <message>
        <source>The lecture&apos;s practice: find the order, then the final colour.</source>
        <translation>แบบฝึกหัดในชั้นเรียน: หาลำดับ แล้วหาสีสุดท้าย</translation>
    </message>
    <message>
        <source>Your slides may speak of five pixels, but they list these four fragments. f4 is hidden only because f3 has written its depth: switch the depth test off, and the answer changes.</source>
        <translation>สไลด์ของคุณอาจพูดถึงห้าพิกเซล แต่ที่ให้มาคือสี่แฟรกเมนต์นี้ โดย f4 ถูกบังเพียงเพราะ f3 เขียนค่าความลึกไว้ ลองปิดการทดสอบความลึก แล้วคำตอบจะเปลี่ยน</translation>
    </message>
    <message>
        <source>Depth: far triangle first</source>
        <translation>ความลึก: สามเหลี่ยมไกลก่อน</translation>
    </message>
    <message>
        <source>Red at depth 0.8, then blue at 0.5: blue passes the test and replaces red.</source>
        <translation>สีแดงที่ความลึก 0.8 ตามด้วยสีน้ำเงินที่ 0.5: สีน้ำเงินผ่านการทดสอบ และแทนที่สีแดง</translation>
    </message>
    <message>
        <source>Your slides may say that the smaller depth always wins. That holds for LESS with depth writes on: there are eight functions, and writing is a separate switch.</source>
        <translation>สไลด์ของคุณอาจบอกว่าความลึกที่น้อยกว่าชนะเสมอ ข้อนี้จริงเมื่อใช้ LESS และเปิดการเขียนค่าความลึก แต่ฟังก์ชันมีแปดแบบ และการเขียนก็มีสวิตช์แยกต่างหาก</translation>
    </message>
    <message>
        <source>Depth: near triangle first</source>
        <translation>ความลึก: สามเหลี่ยมใกล้ก่อน</translation>
    </message>
    <message>
        <source>Blue at depth 0.5, then red at 0.8: red fails the test, and the picture is the same.</source>
        <translation>สีน้ำเงินที่ความลึก 0.5 ตามด้วยสีแดงที่ 0.8: สีแดงไม่ผ่านการทดสอบ และได้ภาพเหมือนเดิม</translation>
    </message>
    <message>
        <source>Your slides may go straight from clamping z to comparing it. In between, z is rounded to the depth buffer&apos;s format.</source>
        <translation>สไลด์ของคุณอาจข้ามจากการจำกัดช่วงค่า z ไปที่การเปรียบเทียบเลย แต่ระหว่างนั้น z จะถูกปัดเศษตามฟอร์แมตของบัฟเฟอร์ความลึก</translation>
    </message>
    <message>
        <source>Stencil mask</source>
        <translation>มาสก์สเตนซิล</translation>
    </message>
    <message>
        <source>The picture is drawn only where the stencil buffer holds 1.</source>
        <translation>ภาพถูกวาดเฉพาะที่ที่บัฟเฟอร์สเตนซิลมีค่า 1</translation>
    </message>
    <message>
        <source>Paint into the stencil buffer to change the shape, or change EQUAL to NOT_EQUAL to turn it inside out.</source>
        <translation>ระบายบัฟเฟอร์สเตนซิลเพื่อเปลี่ยนรูปร่าง หรือเปลี่ยน EQUAL เป็น NOT_EQUAL เพื่อสลับด้านในกับด้านนอก</translation>
    </message>
    <message>
        <source>Stencil mask, switched off</source>
        <translation>มาสก์สเตนซิลเมื่อปิดไว้</translation>
    </message>
    <message>
        <source>The same draws without the stencil test fill the whole back buffer.</source>
        <translation>คำสั่งวาดชุดเดิมเมื่อไม่มีการทดสอบสเตนซิล จะวาดเต็ม back buffer</translation>
    </message>
    <message>
        <source>The mask is still in the stencil buffer, but nothing reads it. Switch the stencil test on.</source>
        <translation>มาสก์ยังอยู่ในบัฟเฟอร์สเตนซิล แต่ไม่มีอะไรอ่านค่า ลองเปิดการทดสอบสเตนซิล</translation>
    </message>
    <message>
        <source>Wipe transition</source>
        <translation>เปลี่ยนฉากแบบกวาด</translation>
    </message>
    <message>
        <source>A 6 × 5 stencil buffer picks the new scene where it holds 1, and the old one elsewhere.</source>
        <translation>บัฟเฟอร์สเตนซิล 6 × 5 เลือกฉากใหม่ตรงที่มีค่า 1 และเลือกฉากเก่าในส่วนที่เหลือ</translation>
    </message>
    <message>
        <source>Move the time slider to move the boundary. The first draw has no colour: it only writes the stencil buffer.</source>
        <translation>เลื่อนแถบเวลาเพื่อย้ายเส้นแบ่ง คำสั่งวาดแรกไม่มีสี เขียนแค่บัฟเฟอร์สเตนซิล</translation>
    </message>
    <message>
        <source>Interface mask</source>
        <translation>มาสก์อินเทอร์เฟซ</translation>
    </message>
    <message>
        <source>A game&apos;s interface marks its pixels, and the world behind them is never blended or written.</source>
        <translation>อินเทอร์เฟซของเกมทำเครื่องหมายพิกเซลของตัวเองไว้ โลกที่อยู่ข้างหลังจึงไม่ถูกผสมสีหรือเขียนเลย</translation>
    </message>
    <message>
        <source>A GPU can run the stencil test before the pixel shader, and so skip shading these fragments too.</source>
        <translation>GPU ทดสอบสเตนซิลก่อนพิกเซลเชดเดอร์ได้ จึงข้ามการคำนวณสีของแฟรกเมนต์เหล่านี้ได้ด้วย</translation>
    </message>
    <message>
        <source>Keep the destination</source>
        <translation>คงค่าปลายทาง</translation>
    </message>
    <message>
        <source>With ZERO, ONE and ADD, the source leaves the colour as it was, but still writes its depth.</source>
        <translation>เมื่อใช้ ZERO, ONE และ ADD ต้นทางจะไม่เปลี่ยนสีเดิม แต่ยังเขียนค่าความลึกของตัวเอง</translation>
    </message>
    <message>
        <source>Your slides may stop at these three settings. Alpha needs its own ZERO and ONE, and on a float target 0 × ∞ gives NaN. A write mask of 0 is the safe way.</source>
        <translation>สไลด์ของคุณอาจจบที่สามค่านี้ แต่อัลฟาต้องตั้ง ZERO และ ONE ของตัวเองด้วย และบนทาร์เก็ต float ผลคูณ 0 × ∞ จะได้ NaN วิธีที่ปลอดภัยคือตั้งมาสก์การเขียนเป็น 0</translation>
    </message>
    <message>
        <source>Alpha blending</source>
        <translation>การผสมสีด้วยอัลฟา</translation>
    </message>
    <message>
        <source>An opaque wall first, then three sheets of glass from back to front.</source>
        <translation>วาดผนังทึบแสงก่อน แล้ววาดกระจกสามแผ่นจากหลังมาหน้า</translation>
    </message>
    <message>
        <source>Your slides may show one blend equation, but alpha has its own. Its factors here, ONE and ZERO, replace the stored alpha with the source&apos;s. Alpha has 256 levels only in an 8-bit channel.</source>
        <translation>สไลด์ของคุณอาจมีสมการการผสมสีเพียงสมการเดียว แต่อัลฟามีสมการของตัวเอง ตัวคูณในที่นี้คือ ONE และ ZERO ซึ่งแทนที่อัลฟาที่เก็บไว้ด้วยอัลฟาต้นทาง อัลฟามี 256 ระดับเฉพาะในช่องขนาด 8 บิต</translation>
    </message>
    <message>
        <source>Order matters: blue over red</source>
        <translation>ลำดับมีผล: น้ำเงินทับแดง</translation>
    </message>
    <message>
        <source>Blue with alpha 0.9 over red gives (0.1, 0, 0.9).</source>
        <translation>สีน้ำเงินอัลฟา 0.9 ทับสีแดง ได้ (0.1, 0, 0.9)</translation>
    </message>
    <message>
        <source>These numbers need the first layer stored at full strength, so red is drawn with blending off. Blended over black too, it would give (0.09, 0, 0.9).</source>
        <translation>ตัวเลขนี้ได้ต่อเมื่อชั้นแรกถูกเก็บไว้เต็มความเข้ม จึงวาดสีแดงโดยปิดการผสมสี หากผสมสีแดงทับสีดำด้วย จะได้ (0.09, 0, 0.9)</translation>
    </message>
    <message>
        <source>Order matters: red over blue</source>
        <translation>ลำดับมีผล: แดงทับน้ำเงิน</translation>
    </message>
    <message>
        <source>Red with alpha 0.9 over blue gives (0.9, 0, 0.1).</source>
        <translation>สีแดงอัลฟา 0.9 ทับสีน้ำเงิน ได้ (0.9, 0, 0.1)</translation>
    </message>
    <message>
        <source>These numbers need the first layer stored at full strength, so blue is drawn with blending off. Blended over black too, it would give (0.9, 0, 0.09).</source>
        <translation>ตัวเลขนี้ได้ต่อเมื่อชั้นแรกถูกเก็บไว้เต็มความเข้ม จึงวาดสีน้ำเงินโดยปิดการผสมสี หากผสมสีน้ำเงินทับสีดำด้วย จะได้ (0.9, 0, 0.09)</translation>
    </message>
    <message>
        <source>Which way SUBTRACT goes</source>
        <translation>SUBTRACT ลบทางไหน</translation>
    </message>
    <message>
        <source>One colour drawn twice: with SUBTRACT on the left, and REV_SUBTRACT on the right.</source>
        <translation>วาดสีเดียวกันสองครั้ง: ทางซ้ายใช้ SUBTRACT ทางขวาใช้ REV_SUBTRACT</translation>
    </message>
    <message>
        <source>Your slides may have these two swapped. SUBTRACT is source minus destination, and REV_SUBTRACT is destination minus source.</source>
        <translation>สไลด์ของคุณอาจสลับสองอย่างนี้กัน SUBTRACT คือต้นทางลบด้วยปลายทาง ส่วน REV_SUBTRACT คือปลายทางลบด้วยต้นทาง</translation>
    </message>
    <message>
        <source>Glass, back to front</source>
        <translation>กระจก จากหลังมาหน้า</translation>
    </message>
    <message>
        <source>Each pane blends over everything behind it.</source>
        <translation>กระจกแต่ละแผ่นผสมสีทับทุกอย่างที่อยู่ข้างหลัง</translation>
    </message>
    <message>
        <source>Orbit to the far side, and the same order is wrong. A game sorts its glass again whenever the camera moves.</source>
        <translation>หมุนกล้องไปอีกฝั่ง แล้วลำดับเดิมจะผิด เกมจึงเรียงกระจกใหม่ทุกครั้งที่กล้องขยับ</translation>
    </message>
    <message>
        <source>Glass, front to back</source>
        <translation>กระจก จากหน้าไปหลัง</translation>
    </message>
    <message>
        <source>The near pane writes its depth first, so the panes behind it vanish.</source>
        <translation>แผ่นใกล้เขียนค่าความลึกก่อน แผ่นที่อยู่ข้างหลังจึงหายไป</translation>
    </message>
    <message>
        <source>Switch the glass&apos;s depth writes off. The panes come back, but their colours mix in the wrong order: only sorting cures that.</source>
        <translation>ลองปิดการเขียนค่าความลึกของกระจก กระจกจะกลับมา แต่สีผสมกันผิดลำดับ ซึ่งแก้ได้ด้วยการเรียงลำดับเท่านั้น</translation>
    </message>
    <message>
        <source>Z-fighting</source>
        <translation>Z-fighting</translation>
    </message>
    <message>
        <source>The rug lies so close to the floor that their depths often round to the same number.</source>
        <translation>พรมอยู่ชิดพื้นมาก จนความลึกของทั้งสองมักปัดเป็นค่าเดียวกัน</translation>
    </message>
    <message>
        <source>The depth buffer has 16 bits, and the camera&apos;s near plane is very close. Try a 24-bit format, or LESS_EQUAL.</source>
        <translation>บัฟเฟอร์ความลึกมี 16 บิต และระนาบใกล้ของกล้องอยู่ชิดมาก ลองใช้ฟอร์แมต 24 บิต หรือ LESS_EQUAL</translation>
    </message>
    <message>
        <source>Z-fighting, cured</source>
        <translation>Z-fighting ที่แก้แล้ว</translation>
    </message>
    <message>
        <source>A depth bias moves the rug eight steps of the depth buffer towards the camera.</source>
        <translation>ไบแอสความลึกเลื่อนพรมเข้าหากล้อง แปดขั้นของบัฟเฟอร์ความลึก</translation>
    </message>
    <message>
        <source>The bias counts steps of the format, not units of depth: −0.0004 would do almost nothing.</source>
        <translation>ไบแอสนับเป็นขั้นของฟอร์แมต ไม่ใช่หน่วยความลึก ค่า −0.0004 จึงแทบไม่มีผล</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>เส้นขอบ</translation>
    </message>
    <message>
        <source>The gem marks its pixels, and a larger copy is drawn only outside them.</source>
        <translation>อัญมณีทำเครื่องหมายพิกเซลของตัวเอง แล้ววาดสำเนาที่ใหญ่กว่า เฉพาะนอกพิกเซลเหล่านั้น</translation>
    </message>
    <message>
        <source>The gem writes 1 even where it fails the depth test. Change that operation to KEEP, and the outline fills the hidden part.</source>
        <translation>อัญมณีเขียนค่า 1 แม้ตรงที่ไม่ผ่านการทดสอบความลึก ลองเปลี่ยนการดำเนินการนั้นเป็น KEEP แล้วเส้นขอบจะถมเต็มส่วนที่ถูกบัง</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>กระจกเงา</translation>
    </message>
    <message>
        <source>Upside-down copies are drawn only where the mirror has marked the stencil buffer.</source>
        <translation>วาดสำเนากลับหัว เฉพาะตรงที่กระจกเงาทำเครื่องหมายไว้ในบัฟเฟอร์สเตนซิล</translation>
    </message>
    <message>
        <source>Orbit down to a low angle and switch the reflections&apos; stencil test off: they hang below the mirror. Reflecting also reverses each triangle, so their state has FrontCounterClockwise on.</source>
        <translation>หมุนกล้องลงมุมต่ำ แล้วปิดการทดสอบสเตนซิลของภาพสะท้อน จะเห็นว่าภาพห้อยอยู่ใต้กระจกเงา การสะท้อนยังกลับด้านสามเหลี่ยมทุกรูปด้วย สถานะของภาพสะท้อนจึงเปิด FrontCounterClockwise</translation>
    </message>
    <message>
        <source>A shadow that blends once</source>
        <translation>เงาที่ผสมสีครั้งเดียว</translation>
    </message>
    <message>
        <source>The first shadow fragment at a pixel raises its stencil value, and shuts out the rest.</source>
        <translation>แฟรกเมนต์เงาตัวแรกของพิกเซลเพิ่มค่าสเตนซิล และกันตัวที่เหลือออกไป</translation>
    </message>
    <message>
        <source>The floor writes 1 and the shadows need 1, so they also stop at the floor&apos;s edge.</source>
        <translation>พื้นเขียนค่า 1 และเงาต้องการค่า 1 เงาจึงหยุดที่ขอบพื้นด้วย</translation>
    </message>
    <message>
        <source>A shadow that blends twice</source>
        <translation>เงาที่ผสมสีสองครั้ง</translation>
    </message>
    <message>
        <source>A flattened object lies on itself, and each layer darkens the floor again.</source>
        <translation>วัตถุที่ถูกกดแบนจะซ้อนทับตัวเอง และแต่ละชั้นทำให้พื้นมืดลงอีก</translation>
    </message>
    <message>
        <source>Set the shadow&apos;s stencil operation for a pass to INCR, and each pixel is darkened once.</source>
        <translation>ตั้งการดำเนินการสเตนซิลเมื่อผ่านของเงาเป็น INCR แล้วแต่ละพิกเซลจะมืดลงเพียงครั้งเดียว</translation>
    </message>
    <message>
        <source>Additive particles</source>
        <translation>อนุภาคแบบบวกแสง</translation>
    </message>
    <message>
        <source>Light only adds up, so hundreds of particles need no sorting.</source>
        <translation>แสงมีแต่บวกกัน อนุภาคนับร้อยจึงไม่ต้องเรียงลำดับ</translation>
    </message>
    <message>
        <source>The particles test depth, so the planet hides them, but they do not write it. Switch their depth writes on to see their square corners.</source>
        <translation>อนุภาคทดสอบความลึก ดาวเคราะห์จึงบังอนุภาคได้ แต่อนุภาคไม่เขียนค่าความลึก ลองเปิดการเขียนค่าความลึก แล้วจะเห็นมุมสี่เหลี่ยมของอนุภาค</translation>
    </message>
    <message>
        <source>Foliage by alpha test</source>
        <translation>พุ่มใบด้วยการทดสอบอัลฟา</translation>
    </message>
    <message>
        <source>Each leaf is a rectangle, and the shader discards it wherever alpha is below 0.5.</source>
        <translation>ใบไม้แต่ละใบเป็นสี่เหลี่ยม และเชดเดอร์ทิ้งส่วนที่อัลฟาต่ำกว่า 0.5</translation>
    </message>
    <message>
        <source>A fragment is kept or discarded whole, so the leaves have jagged edges even with four samples. Zoom in to see them.</source>
        <translation>แฟรกเมนต์ถูกเก็บหรือทิ้งทั้งตัว ขอบใบจึงหยักแม้มีสี่แซมเปิล ลองซูมเข้าไปดู</translation>
    </message>
    <message>
        <source>Foliage by alpha-to-coverage</source>
        <translation>พุ่มใบด้วย Alpha to Coverage</translation>
    </message>
    <message>
        <source>Alpha decides how many of a pixel&apos;s four samples a leaf covers.</source>
        <translation>อัลฟากำหนดว่าใบไม้ครอบคลุมกี่แซมเปิล จากสี่แซมเปิลของพิกเซล</translation>
    </message>
    <message>
        <source>The edges are smooth, with no blending and no sorting. Each GPU maker chooses which samples are kept, so the CPU and the GPU may differ along them.</source>
        <translation>ขอบเรียบโดยไม่ต้องผสมสีหรือเรียงลำดับ ผู้ผลิต GPU แต่ละรายเลือกเองว่าจะเก็บแซมเปิลใด CPU กับ GPU จึงอาจให้ผลต่างกันตามขอบ</translation>
    </message>
</context>
<context>
    <name>GalleryNames</name>
    <message>
        <source>additive</source>
        <extracomment>A state for additive blending.</extracomment>
        <translation>บวกแสง</translation>
    </message>
    <message>
        <source>backdrop</source>
        <extracomment>A state for the background, with no depth test.</extracomment>
        <translation>ฉากหลัง</translation>
    </message>
    <message>
        <source>ball</source>
        <translation>ลูกบอล</translation>
    </message>
    <message>
        <source>ball&apos;s reflection</source>
        <translation>ภาพสะท้อนลูกบอล</translation>
    </message>
    <message>
        <source>ball&apos;s shadow</source>
        <translation>เงาลูกบอล</translation>
    </message>
    <message>
        <source>base</source>
        <extracomment>The slab that a 3D scene stands on.</extracomment>
        <translation>ฐาน</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>น้ำเงิน</translation>
    </message>
    <message>
        <source>blue triangle</source>
        <translation>สามเหลี่ยมน้ำเงิน</translation>
    </message>
    <message>
        <source>clouds</source>
        <extracomment>Glowing clouds in a galaxy.</extracomment>
        <translation>กลุ่มเมฆ</translation>
    </message>
    <message>
        <source>cone</source>
        <translation>กรวย</translation>
    </message>
    <message>
        <source>cone&apos;s reflection</source>
        <translation>ภาพสะท้อนกรวย</translation>
    </message>
    <message>
        <source>cones</source>
        <translation>กลุ่มกรวย</translation>
    </message>
    <message>
        <source>core</source>
        <extracomment>The bright centre of a galaxy.</extracomment>
        <translation>ใจกลาง</translation>
    </message>
    <message>
        <source>dashboard</source>
        <extracomment>The bar at the bottom of a game&apos;s interface.</extracomment>
        <translation>แผงควบคุม</translation>
    </message>
    <message>
        <source>decal</source>
        <extracomment>A state for a picture laid flat on a surface.</extracomment>
        <translation>ลายแปะ</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>ปลายทาง</translation>
    </message>
    <message>
        <source>far glass</source>
        <translation>กระจกไกล</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>พื้น</translation>
    </message>
    <message>
        <source>foliage</source>
        <translation>พุ่มใบ</translation>
    </message>
    <message>
        <source>gem</source>
        <translation>อัญมณี</translation>
    </message>
    <message>
        <source>glass</source>
        <translation>กระจก</translation>
    </message>
    <message>
        <source>health bar</source>
        <translation>แถบพลังชีวิต</translation>
    </message>
    <message>
        <source>inventory</source>
        <extracomment>The items that a game&apos;s player carries.</extracomment>
        <translation>ช่องเก็บของ</translation>
    </message>
    <message>
        <source>keep</source>
        <extracomment>A state that keeps the destination.</extracomment>
        <translation>คงค่าเดิม</translation>
    </message>
    <message>
        <source>lake</source>
        <translation>ทะเลสาบ</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>ใบไม้</translation>
    </message>
    <message>
        <source>left source</source>
        <extracomment>A source rectangle on the left.</extracomment>
        <translation>ต้นทางซ้าย</translation>
    </message>
    <message>
        <source>map</source>
        <extracomment>The small map in a game&apos;s interface.</extracomment>
        <translation>แผนที่</translation>
    </message>
    <message>
        <source>masked</source>
        <extracomment>A state that draws through a stencil mask.</extracomment>
        <translation>ใช้มาสก์</translation>
    </message>
    <message>
        <source>middle glass</source>
        <translation>กระจกกลาง</translation>
    </message>
    <message>
        <source>mirror</source>
        <translation>กระจกเงา</translation>
    </message>
    <message>
        <source>mirror mask</source>
        <translation>มาสก์กระจกเงา</translation>
    </message>
    <message>
        <source>mountains</source>
        <translation>ภูเขา</translation>
    </message>
    <message>
        <source>near glass</source>
        <translation>กระจกใกล้</translation>
    </message>
    <message>
        <source>new scene</source>
        <translation>ฉากใหม่</translation>
    </message>
    <message>
        <source>old scene</source>
        <translation>ฉากเก่า</translation>
    </message>
    <message>
        <source>only on 0</source>
        <extracomment>A state that draws only where the stencil value is 0.</extracomment>
        <translation>เฉพาะค่า 0</translation>
    </message>
    <message>
        <source>only on 1</source>
        <extracomment>A state that draws only where the stencil value is 1.</extracomment>
        <translation>เฉพาะค่า 1</translation>
    </message>
    <message>
        <source>outline</source>
        <translation>เส้นขอบ</translation>
    </message>
    <message>
        <source>over</source>
        <extracomment>A state: the source is blended over the destination.</extracomment>
        <translation>ผสมทับ</translation>
    </message>
    <message>
        <source>pillars</source>
        <translation>เสา</translation>
    </message>
    <message>
        <source>planet</source>
        <translation>ดาวเคราะห์</translation>
    </message>
    <message>
        <source>pot</source>
        <extracomment>A flowerpot.</extracomment>
        <translation>กระถาง</translation>
    </message>
    <message>
        <source>red</source>
        <translation>แดง</translation>
    </message>
    <message>
        <source>red triangle</source>
        <translation>สามเหลี่ยมแดง</translation>
    </message>
    <message>
        <source>reflection</source>
        <translation>ภาพสะท้อน</translation>
    </message>
    <message>
        <source>reverse subtract</source>
        <translation>ลบกลับด้าน</translation>
    </message>
    <message>
        <source>right source</source>
        <extracomment>A source rectangle on the right.</extracomment>
        <translation>ต้นทางขวา</translation>
    </message>
    <message>
        <source>ring</source>
        <extracomment>A torus.</extracomment>
        <translation>ห่วง</translation>
    </message>
    <message>
        <source>ring&apos;s reflection</source>
        <translation>ภาพสะท้อนห่วง</translation>
    </message>
    <message>
        <source>ring&apos;s shadow</source>
        <translation>เงาห่วง</translation>
    </message>
    <message>
        <source>rug</source>
        <translation>พรม</translation>
    </message>
    <message>
        <source>shadow</source>
        <translation>เงา</translation>
    </message>
    <message>
        <source>sky</source>
        <translation>ท้องฟ้า</translation>
    </message>
    <message>
        <source>soft shadow</source>
        <translation>เงานุ่ม</translation>
    </message>
    <message>
        <source>soft shadows</source>
        <translation>กลุ่มเงานุ่ม</translation>
    </message>
    <message>
        <source>source</source>
        <translation>ต้นทาง</translation>
    </message>
    <message>
        <source>sparks</source>
        <translation>ประกายไฟ</translation>
    </message>
    <message>
        <source>stands</source>
        <extracomment>The feet that hold panes of glass upright.</extracomment>
        <translation>ขาตั้ง</translation>
    </message>
    <message>
        <source>subtract</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>sun</source>
        <translation>ดวงอาทิตย์</translation>
    </message>
    <message>
        <source>tower</source>
        <extracomment>Two stacked blocks.</extracomment>
        <translation>หอคอย</translation>
    </message>
    <message>
        <source>tower&apos;s shadow</source>
        <translation>เงาหอคอย</translation>
    </message>
    <message>
        <source>unmasked</source>
        <extracomment>A state that ignores the stencil mask.</extracomment>
        <translation>ไม่ใช้มาสก์</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>ผนัง</translation>
    </message>
    <message>
        <source>wipe</source>
        <extracomment>The moving edge of a wipe transition.</extracomment>
        <translation>แถบกวาด</translation>
    </message>
    <message>
        <source>write 1</source>
        <extracomment>A state that writes 1 into the stencil buffer.</extracomment>
        <translation>เขียนค่า 1</translation>
    </message>
</context>
<context>
    <name>GalleryPage</name>
    <message>
        <source>From the lecture</source>
        <translation>จากชั้นเรียน</translation>
    </message>
    <message>
        <source>In 3D</source>
        <translation>ในสามมิติ</translation>
    </message>
</context>
<context>
    <name>GlossarySheet</name>
    <message>
        <source>Glossary</source>
        <translation>อภิธานศัพท์</translation>
    </message>
    <message>
        <source>All terms</source>
        <translation>ศัพท์ทั้งหมด</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>Search the glossary</source>
        <translation>ค้นหาศัพท์</translation>
    </message>
    <message>
        <source>No term matches.</source>
        <translation>ไม่พบศัพท์ที่ตรงกัน</translation>
    </message>
</context>
<context>
    <name>Gpu</name>
    <message>
        <source>This computer does not offer OpenGL 3.3.</source>
        <translation>คอมพิวเตอร์เครื่องนี้ไม่มี OpenGL 3.3</translation>
    </message>
    <message>
        <source>This GPU cannot render to these targets.</source>
        <translation>GPU นี้เรนเดอร์ลงทาร์เก็ตเหล่านี้ไม่ได้</translation>
    </message>
    <message>
        <source>This GPU has no depth bounds test.</source>
        <translation>GPU นี้ไม่มีการทดสอบขอบเขตความลึก</translation>
    </message>
    <message>
        <source>This GPU cannot give each target its own blend equation.</source>
        <translation>GPU นี้แยกสมการการผสมสีให้แต่ละทาร์เก็ตไม่ได้</translation>
    </message>
    <message>
        <source>This GPU cannot clamp the depth bias.</source>
        <translation>GPU นี้จำกัดช่วงไบแอสความลึกไม่ได้</translation>
    </message>
    <message>
        <source>OpenGL has no alpha-to-coverage while target 0 is an integer format.</source>
        <translation>OpenGL ไม่มี Alpha to Coverage เมื่อทาร์เก็ต 0 เป็นฟอร์แมตจำนวนเต็ม</translation>
    </message>
    <message>
        <source>This GPU cannot take a coverage mask from the shader.</source>
        <translation>GPU นี้รับมาสก์การครอบคลุมจากเชดเดอร์ไม่ได้</translation>
    </message>
    <message>
        <source>This GPU&apos;s driver refused a shader.</source>
        <translation>ไดรเวอร์ของ GPU นี้ไม่รับเชดเดอร์ตัวหนึ่ง</translation>
    </message>
    <message>
        <source>This GPU has too little memory for these buffers.</source>
        <translation>GPU นี้มีหน่วยความจำไม่พอสำหรับบัฟเฟอร์เหล่านี้</translation>
    </message>
    <message>
        <source>This GPU&apos;s targets have at most %1 pixels a side.</source>
        <translation>ทาร์เก็ตของ GPU นี้ยาวได้ไม่เกินด้านละ %1 พิกเซล</translation>
    </message>
    <message>
        <source>This GPU cannot render with %1 samples a pixel.</source>
        <translation>GPU นี้เรนเดอร์แบบ %1 แซมเปิลต่อพิกเซลไม่ได้</translation>
    </message>
    <message>
        <source>This GPU cannot render to %1 with these targets and samples.</source>
        <translation>GPU นี้เรนเดอร์ลง %1 ด้วยทาร์เก็ตและแซมเปิลเหล่านี้ไม่ได้</translation>
    </message>
    <message>
        <source>This GPU does not place its samples in Direct3D&apos;s standard pattern.</source>
        <translation>GPU นี้ไม่ได้วางแซมเปิลตามรูปแบบมาตรฐานของ Direct3D</translation>
    </message>
    <message>
        <source>There is no display with OpenGL 3.3 to render on.</source>
        <translation>ไม่มีจอแสดงผลที่มี OpenGL 3.3 สำหรับเรนเดอร์</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>Fragment</source>
        <translation>แฟรกเมนต์</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>เกิดอะไรขึ้น</translation>
    </message>
    <message>
        <source>Colour after</source>
        <translation>สีที่ได้</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>สเตนซิล</translation>
    </message>
    <message>
        <source>Final colour</source>
        <translation>สีสุดท้าย</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Reveal, or step on</source>
        <translation>เฉลย หรือไปขั้นถัดไป</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>ย้อนหนึ่งขั้น</translation>
    </message>
    <message>
        <source>Next or previous draw</source>
        <translation>คำสั่งวาดถัดไปหรือก่อนหน้า</translation>
    </message>
    <message>
        <source>Next or previous example</source>
        <translation>ตัวอย่างถัดไปหรือก่อนหน้า</translation>
    </message>
    <message>
        <source>First or last example</source>
        <translation>ตัวอย่างแรกหรือตัวอย่างสุดท้าย</translation>
    </message>
    <message>
        <source>What if a setting were different?</source>
        <translation>ถ้าตั้งค่าเป็นอย่างอื่นจะเป็นอย่างไร</translation>
    </message>
    <message>
        <source>Hide or show results</source>
        <translation>ซ่อนหรือแสดงผลลัพธ์</translation>
    </message>
    <message>
        <source>Blank the screen</source>
        <translation>ทำให้จอมืด</translation>
    </message>
    <message>
        <source>Motion on or off</source>
        <translation>เปิดหรือปิดภาพเคลื่อนไหว</translation>
    </message>
    <message>
        <source>Stop presenting; F5 goes on from the same place</source>
        <translation>หยุดนำเสนอ กด F5 เพื่อนำเสนอต่อจากจุดเดิม</translation>
    </message>
</context>
<context>
    <name>LectureButton</name>
    <message>
        <source>Present the lecture</source>
        <translation>นำเสนอการบรรยาย</translation>
    </message>
</context>
<context>
    <name>LessonCard</name>
    <message>
        <source>Finished</source>
        <extracomment>A lesson whose steps are all done.</extracomment>
        <translation>จบแล้ว</translation>
    </message>
</context>
<context>
    <name>LessonCheck</name>
    <message>
        <source>The glossary has no term “%1”.</source>
        <translation>อภิธานศัพท์ไม่มีคำว่า “%1”</translation>
    </message>
    <message>
        <source>The term “%1” is not translated.</source>
        <translation>ยังไม่ได้แปลศัพท์ “%1”</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no value for {%1}.</source>
        <translation>ฉากของขั้นนี้ไม่มีค่าสำหรับ {%1}</translation>
    </message>
    <message>
        <source>{%1} would give the answer away. Move it under “### why”.</source>
        <extracomment>Keep “### why”: the file must spell it so.</extracomment>
        <translation>{%1} จะเผยคำตอบ ให้ย้ายไปไว้ใต้ “### why”</translation>
    </message>
    <message>
        <source>This step has no text.</source>
        <translation>ขั้นนี้ไม่มีข้อความ</translation>
    </message>
    <message>
        <source>This step needs at least %1 choices under “### choices”.</source>
        <extracomment>Keep “### choices”: the file must spell it so.</extracomment>
        <translation>ขั้นนี้ต้องมีอย่างน้อย %1 ตัวเลือก ใต้ “### choices”</translation>
    </message>
    <message>
        <source>Only a step that asks for a “choice” can list choices.</source>
        <extracomment>Keep “choice”: the file must spell it so.</extracomment>
        <translation>มีตัวเลือกได้เฉพาะขั้นที่ถามแบบ “choice”</translation>
    </message>
    <message>
        <source>Two states of one scene are both called “%1”.</source>
        <translation>สองสถานะในฉากเดียวกันใช้ชื่อ “%1” ซ้ำกัน</translation>
    </message>
    <message>
        <source>No step has a draw or a state named “%1”.</source>
        <translation>ไม่มีขั้นใดมีคำสั่งวาดหรือสถานะชื่อ “%1”</translation>
    </message>
    <message>
        <source>This step&apos;s hints, choices or explanation differ in number from the English.</source>
        <translation>จำนวนคำใบ้ ตัวเลือก หรือคำอธิบายของขั้นนี้ ไม่ตรงกับฉบับภาษาอังกฤษ</translation>
    </message>
    <message>
        <source>The placeholders here are %1, but the English has %2.</source>
        <extracomment>%1 and %2 are lists of names in braces.</extracomment>
        <translation>ตัวแทนค่าตรงนี้คือ %1 แต่ฉบับภาษาอังกฤษมี %2</translation>
    </message>
    <message>
        <source>The mark %1 is opened and never closed.</source>
        <translation>เปิดเครื่องหมาย %1 แล้วไม่ได้ปิด</translation>
    </message>
    <message>
        <source>The step “%1” has no section in this file.</source>
        <translation>ไฟล์นี้ไม่มีส่วนของขั้น “%1”</translation>
    </message>
    <message>
        <source>lesson.json has no step “%1”.</source>
        <translation>lesson.json ไม่มีขั้น “%1”</translation>
    </message>
    <message>
        <source>The name “%1” is not translated.</source>
        <translation>ยังไม่ได้แปลชื่อ “%1”</translation>
    </message>
    <message>
        <source>The file does not say which English text it translates. If it follows en.md as it is now, start it with: %1</source>
        <translation>ไฟล์ไม่ได้ระบุว่าแปลจากภาษาอังกฤษฉบับใด หากตรงกับ en.md ฉบับปัจจุบัน ให้ขึ้นต้นไฟล์ด้วย: %1</translation>
    </message>
    <message>
        <source>en.md has changed since this translation was made. Bring it up to date, then change this line to: %1</source>
        <translation>en.md เปลี่ยนไปหลังจากแปลฉบับนี้ ปรับคำแปลให้ตรง แล้วเปลี่ยนบรรทัดนี้เป็น: %1</translation>
    </message>
    <message>
        <source>“%1” lies outside the lesson&apos;s folder. A lesson can use only its own files.</source>
        <translation>“%1” อยู่นอกโฟลเดอร์ของบทเรียน บทเรียนใช้ได้เฉพาะไฟล์ของตัวเอง</translation>
    </message>
    <message>
        <source>“%1” is not an ordinary file.</source>
        <translation>“%1” ไม่ใช่ไฟล์ธรรมดา</translation>
    </message>
    <message>
        <source>The folder has no text. It needs at least one of these files: %1</source>
        <extracomment>%1 is a list of file names.</extracomment>
        <translation>โฟลเดอร์ไม่มีเนื้อหา ต้องมีไฟล์เหล่านี้อย่างน้อยหนึ่งไฟล์: %1</translation>
    </message>
    <message>
        <source>An id is made of the small letters a to z, digits and hyphens.</source>
        <translation>id ต้องประกอบด้วยตัวพิมพ์เล็ก a ถึง z ตัวเลข และยัติภังค์</translation>
    </message>
    <message>
        <source>An earlier step has the id “%1” already.</source>
        <translation>มีขั้นก่อนหน้าใช้ id “%1” แล้ว</translation>
    </message>
    <message>
        <source>A lesson needs at least one step.</source>
        <translation>บทเรียนต้องมีอย่างน้อยหนึ่งขั้น</translation>
    </message>
    <message>
        <source>The scene “%1” cannot be used.</source>
        <translation>ใช้ฉาก “%1” ไม่ได้</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no draw named “%1”.</source>
        <translation>ฉากของขั้นนี้ไม่มีคำสั่งวาดชื่อ “%1”</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no target %1.</source>
        <translation>ฉากของขั้นนี้ไม่มีทาร์เก็ต %1</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no depth-stencil buffer.</source>
        <translation>ฉากของขั้นนี้ไม่มีบัฟเฟอร์ความลึกและสเตนซิล</translation>
    </message>
    <message>
        <source>A goal needs a value to reach, such as “color”, or buffers to “match”.</source>
        <extracomment>Keep the words in quotation marks: the file must spell them so.</extracomment>
        <translation>เป้าหมายต้องมีค่าที่ต้องทำให้ได้ เช่น “color” หรือบัฟเฟอร์ที่ต้อง “match”</translation>
    </message>
    <message>
        <source>The scene gives no answer to this question. Check that the buffer exists, and that what happens at the pixel is among the choices.</source>
        <translation>ฉากไม่ให้คำตอบของคำถามนี้ โปรดตรวจว่ามีบัฟเฟอร์นั้นอยู่ และสิ่งที่เกิดกับพิกเซลมีอยู่ในตัวเลือก</translation>
    </message>
    <message>
        <source>The goal holds before the student has changed anything.</source>
        <translation>เป้าหมายสำเร็จอยู่แล้ว ก่อนที่ผู้เรียนจะเปลี่ยนอะไร</translation>
    </message>
    <message>
        <source>The solution does not meet the goal, or uses state that Direct3D rejects.</source>
        <translation>เฉลยไม่บรรลุเป้าหมาย หรือใช้สถานะที่ Direct3D ไม่รับ</translation>
    </message>
    <message>
        <source>The solution needs “%1”, which the step does not list under “edit” or “show”.</source>
        <extracomment>Keep “edit” and “show”: the file must spell them so.</extracomment>
        <translation>เฉลยต้องใช้ “%1” แต่ขั้นนี้ไม่ได้ระบุไว้ใต้ “edit” หรือ “show”</translation>
    </message>
    <message>
        <source>The file must start with its title, after “# ”.</source>
        <translation>ไฟล์ต้องขึ้นต้นด้วย “# ” ตามด้วยชื่อเรื่อง</translation>
    </message>
    <message>
        <source>A step&apos;s heading has the form “## id: Title”.</source>
        <translation>หัวข้อของขั้นต้องอยู่ในรูป “## id: ชื่อขั้น”</translation>
    </message>
    <message>
        <source>“%1” has a section already.</source>
        <translation>มีส่วนของ “%1” อยู่แล้ว</translation>
    </message>
    <message>
        <source>Only “### hint”, “### choices” and “### why” may stand here, inside a step.</source>
        <extracomment>Keep the three headings in English: the file must spell them so.</extracomment>
        <translation>ตรงนี้ใช้ได้เพียง “### hint”, “### choices” และ “### why” และต้องอยู่ภายในขั้น</translation>
    </message>
    <message>
        <source>Each choice starts with “- ”.</source>
        <translation>แต่ละตัวเลือกต้องขึ้นต้นด้วย “- ”</translation>
    </message>
    <message>
        <source>A name has the form “- name in the scene: name to show”.</source>
        <translation>ชื่อต้องอยู่ในรูป “- ชื่อในฉาก: ชื่อที่จะแสดง”</translation>
    </message>
    <message>
        <source>The file has more sections than the limit of %1.</source>
        <translation>ไฟล์มีจำนวนส่วนเกินขีดจำกัด %1</translation>
    </message>
    <message>
        <source>The lesson&apos;s scenes need more memory than there is.</source>
        <translation>ฉากของบทเรียนต้องใช้หน่วยความจำมากกว่าที่มีอยู่</translation>
    </message>
</context>
<context>
    <name>LessonColumn</name>
    <message>
        <source>All lessons</source>
        <translation>ทุกบทเรียน</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>อภิธานศัพท์</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>ขั้นก่อนหน้า</translation>
    </message>
    <message>
        <source>Open in Workbench</source>
        <translation>เปิดในโต๊ะทดลอง</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>บทถัดไป</translation>
    </message>
    <message>
        <source>Skip</source>
        <extracomment>Goes on without doing this step&apos;s task.</extracomment>
        <translation>ข้าม</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>ถัดไป</translation>
    </message>
</context>
<context>
    <name>LessonEnd</name>
    <message>
        <source>Lesson finished</source>
        <translation>จบบทเรียนแล้ว</translation>
    </message>
    <message>
        <source>Steps still to do: %1</source>
        <translation>ขั้นที่ยังไม่ได้ทำ: %1</translation>
    </message>
    <message>
        <source>Go to Practice</source>
        <translation>ไปที่แบบฝึกหัด</translation>
    </message>
    <message>
        <source>Go to the first step still to do</source>
        <translation>ไปขั้นแรกที่ยังไม่ได้ทำ</translation>
    </message>
</context>
<context>
    <name>LessonFields</name>
    <message>
        <source>Check</source>
        <extracomment>A verb: judge my answer.</extracomment>
        <translation>ตรวจ</translation>
    </message>
    <message>
        <source>Type a number in each field, such as 0.25, 1/4 or 25%.</source>
        <translation>พิมพ์ตัวเลขในทุกช่อง เช่น 0.25, 1/4 หรือ 25%</translation>
    </message>
</context>
<context>
    <name>LessonGivens</name>
    <message>
        <source>About to happen at the marked pixel</source>
        <translation>สิ่งที่กำลังจะเกิดที่พิกเซลในกรอบ</translation>
    </message>
</context>
<context>
    <name>LessonStage</name>
    <message>
        <source>Draws, first to last</source>
        <translation>คำสั่งวาดตามลำดับ</translation>
    </message>
</context>
<context>
    <name>LessonTask</name>
    <message>
        <source>Quiz: %1</source>
        <extracomment>%1 is the title of a step in a lesson&apos;s closing quiz.</extracomment>
        <translation>แบบทดสอบ: %1</translation>
    </message>
    <message>
        <source>The picture should look like this.</source>
        <translation>ภาพควรออกมาเป็นแบบนี้</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>คำใบ้</translation>
    </message>
    <message>
        <source>Show a hint</source>
        <translation>ดูคำใบ้</translation>
    </message>
    <message>
        <source>Another hint</source>
        <translation>ขอคำใบ้อีก</translation>
    </message>
    <message>
        <source>Show a solution</source>
        <translation>ดูเฉลย</translation>
    </message>
    <message>
        <source>Start this step again</source>
        <translation>เริ่มขั้นนี้ใหม่</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>Direct3D rejects its state</source>
        <translation>Direct3D ไม่รับสถานะที่ใช้</translation>
    </message>
    <message>
        <source>It misses the pixel</source>
        <extracomment>&quot;It&quot; is a fragment, here and in the answers that follow.</extracomment>
        <translation>ไม่โดนพิกเซลนี้</translation>
    </message>
    <message>
        <source>It is clipped away</source>
        <translation>ถูกคลิปออก</translation>
    </message>
    <message>
        <source>It is culled</source>
        <translation>ถูกคัดทิ้ง</translation>
    </message>
    <message>
        <source>The scissor test stops it</source>
        <translation>ไม่ผ่านการทดสอบ Scissor</translation>
    </message>
    <message>
        <source>It is dropped before the tests</source>
        <translation>ถูกทิ้งก่อนถึงการทดสอบ</translation>
    </message>
    <message>
        <source>The depth bounds test stops it</source>
        <translation>ไม่ผ่านการทดสอบขอบเขตความลึก</translation>
    </message>
    <message>
        <source>The stencil test stops it</source>
        <translation>ไม่ผ่านการทดสอบสเตนซิล</translation>
    </message>
    <message>
        <source>The depth test stops it</source>
        <translation>ไม่ผ่านการทดสอบความลึก</translation>
    </message>
    <message>
        <source>It passes, and is written</source>
        <translation>ผ่าน และถูกเขียนลงไป</translation>
    </message>
    <message>
        <source>Samples</source>
        <extracomment>The label of a field for a number of samples.</extracomment>
        <translation>แซมเปิล</translation>
    </message>
    <message>
        <source>Red</source>
        <extracomment>The labels of fields for a colour&apos;s channels, a depth and a stencil value.</extracomment>
        <translation>แดง</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>เขียว</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>น้ำเงิน</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>อัลฟา</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>สเตนซิล</translation>
    </message>
    <message>
        <source>The pixel holds</source>
        <extracomment>A heading above what a pixel&apos;s buffers hold.</extracomment>
        <translation>ค่าที่พิกเซลเก็บไว้</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>สี</translation>
    </message>
    <message>
        <source>Second colour</source>
        <extracomment>The shader&apos;s second output, in dual-source blending.</extracomment>
        <translation>สีที่สอง</translation>
    </message>
    <message>
        <source>Reference</source>
        <extracomment>The stencil reference.</extracomment>
        <translation>ค่าอ้างอิง</translation>
    </message>
</context>
<context>
    <name>MainMenu</name>
    <message>
        <source>New scene</source>
        <translation>ฉากใหม่</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>เปิด…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>บันทึก</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>บันทึกเป็น…</translation>
    </message>
    <message>
        <source>Worksheets and Moodle questions…</source>
        <translation>ใบงานและโจทย์ Moodle…</translation>
    </message>
    <message>
        <source>Hide results</source>
        <translation>ซ่อนผลลัพธ์</translation>
    </message>
    <message>
        <source>Theme, text size and names…</source>
        <translation>ธีม ขนาดอักษร และชื่อเรียก…</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>แป้นพิมพ์ลัด</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>ออก</translation>
    </message>
    <message>
        <source>Check this computer…</source>
        <translation>ตรวจสอบเครื่องนี้…</translation>
    </message>
    <message>
        <source>Present the lecture</source>
        <translation>นำเสนอการบรรยาย</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>Open it to mend it</source>
        <translation>เปิดเพื่อแก้ไข</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>Save your changes first?</source>
        <translation>บันทึกการแก้ไขก่อนหรือไม่</translation>
    </message>
    <message>
        <source>The scene in the workbench has changes that are not saved.</source>
        <translation>ฉากในโต๊ะทดลองมีการแก้ไขที่ยังไม่ได้บันทึก</translation>
    </message>
    <message>
        <source>Discard the changes</source>
        <translation>ทิ้งการแก้ไข</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>บันทึก</translation>
    </message>
    <message>
        <source>Restore your unsaved work?</source>
        <translation>กู้คืนงานที่ยังไม่ได้บันทึกหรือไม่</translation>
    </message>
    <message>
        <source>Fragstack was closed before a scene was saved.</source>
        <translation>Fragstack ถูกปิดก่อนที่จะบันทึกฉาก</translation>
    </message>
    <message>
        <source>Fragstack was closed before the scene “%1” was saved.</source>
        <translation>Fragstack ถูกปิดก่อนที่จะบันทึกฉาก “%1”</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>กู้คืน</translation>
    </message>
</context>
<context>
    <name>NameSheet</name>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>เปลี่ยนชื่อ</translation>
    </message>
</context>
<context>
    <name>PictureButton</name>
    <message>
        <source>Copy or save as a picture</source>
        <translation>คัดลอกหรือบันทึกเป็นภาพ</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>คัดลอกภาพ</translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation>บันทึกภาพ…</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>บันทึกภาพ</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>ภาพ PNG (*.png)</translation>
    </message>
    <message>
        <source>Save all steps as pictures…</source>
        <translation>บันทึกทุกขั้นเป็นภาพ…</translation>
    </message>
    <message>
        <source>Save all steps as one PDF…</source>
        <translation>บันทึกทุกขั้นเป็น PDF ไฟล์เดียว…</translation>
    </message>
    <message>
        <source>Save all steps</source>
        <translation>บันทึกทุกขั้น</translation>
    </message>
</context>
<context>
    <name>PipelineDiagram</name>
    <message>
        <source>Input assembler</source>
        <translation>Input Assembler</translation>
    </message>
    <message>
        <source>Vertex shader</source>
        <translation>เวอร์เท็กซ์เชดเดอร์</translation>
    </message>
    <message>
        <source>Rasterizer</source>
        <translation>แรสเตอร์ไรเซอร์</translation>
    </message>
    <message>
        <source>Pixel shader</source>
        <translation>พิกเซลเชดเดอร์</translation>
    </message>
    <message>
        <source>Output merger</source>
        <translation>Output Merger</translation>
    </message>
    <message>
        <source>Reads the vertices from memory, and groups them into triangles.</source>
        <translation>อ่านจุดยอดจากหน่วยความจำ แล้วจัดกลุ่มเป็นสามเหลี่ยม</translation>
    </message>
    <message>
        <source>Your program. It moves each vertex to its place on the screen.</source>
        <translation>โปรแกรมของคุณ ย้ายจุดยอดแต่ละจุดไปยังตำแหน่งบนจอ</translation>
    </message>
    <message>
        <source>Finds the pixels that each triangle covers, and makes a fragment for each.</source>
        <translation>หาพิกเซลที่สามเหลี่ยมแต่ละรูปครอบคลุม แล้วสร้างแฟรกเมนต์ให้ทุกพิกเซลนั้น</translation>
    </message>
    <message>
        <source>Your program. It works out the colour of each fragment.</source>
        <translation>โปรแกรมของคุณ คำนวณสีของแต่ละแฟรกเมนต์</translation>
    </message>
    <message>
        <source>Decides whether each fragment counts, and merges it into the picture.</source>
        <translation>ตัดสินว่าจะใช้แต่ละแฟรกเมนต์หรือไม่ แล้วรวมเข้ากับภาพ</translation>
    </message>
    <message>
        <source>What the output merger looks at</source>
        <translation>สิ่งที่ Output Merger พิจารณา</translation>
    </message>
    <message>
        <source>From the GPU to the monitor</source>
        <translation>จาก GPU สู่จอภาพ</translation>
    </message>
    <message>
        <source>The pipeline</source>
        <translation>ไปป์ไลน์</translation>
    </message>
    <message>
        <source>The fragment</source>
        <translation>แฟรกเมนต์</translation>
    </message>
    <message>
        <source>Render target</source>
        <translation>เรนเดอร์ทาร์เก็ต</translation>
    </message>
    <message>
        <source>Pipeline state</source>
        <translation>สถานะไปป์ไลน์</translation>
    </message>
    <message>
        <source>Depth-stencil buffer</source>
        <translation>บัฟเฟอร์ความลึกและสเตนซิล</translation>
    </message>
    <message>
        <source>Back buffer</source>
        <translation>Back buffer</translation>
    </message>
    <message>
        <source>swap</source>
        <extracomment>The front and back buffers trade roles.</extracomment>
        <translation>สลับ</translation>
    </message>
    <message>
        <source>Front buffer</source>
        <translation>Front buffer</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>จอภาพ</translation>
    </message>
</context>
<context>
    <name>PixelNumbers</name>
    <message>
        <source>Colour</source>
        <translation>สี</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>สเตนซิล</translation>
    </message>
</context>
<context>
    <name>PixelResult</name>
    <message>
        <source>Live on the GPU</source>
        <translation>ภาพสดจาก GPU</translation>
    </message>
    <message>
        <source>Drawn by the CPU</source>
        <translation>วาดด้วย CPU</translation>
    </message>
</context>
<context>
    <name>PixelTabs</name>
    <message>
        <source>History</source>
        <translation>ประวัติ</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>แซมเปิล</translation>
    </message>
    <message>
        <source>Side view</source>
        <translation>มุมข้าง</translation>
    </message>
</context>
<context>
    <name>PracticePage</name>
    <message>
        <source>Dismiss</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>โจทย์</translation>
    </message>
    <message>
        <source>Worked steps</source>
        <translation>วิธีทำ</translation>
    </message>
    <message>
        <source>What to practise</source>
        <translation>เลือกเรื่องที่จะฝึก</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
</context>
<context>
    <name>PracticeResetSheet</name>
    <message>
        <source>Reset your practice?</source>
        <translation>ล้างผลการฝึกหรือไม่</translation>
    </message>
    <message>
        <source>Your scores and your list of slips will be erased. Your place in the lessons stays.</source>
        <translation>คะแนนและรายการจุดที่พลาดจะถูกลบ ส่วนความคืบหน้าบทเรียนยังอยู่</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>ล้าง</translation>
    </message>
</context>
<context>
    <name>PreferencesSheet</name>
    <message>
        <source>Theme, text size and names</source>
        <translation>ธีม ขนาดอักษร และชื่อเรียก</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>ธีม</translation>
    </message>
    <message>
        <source>Light</source>
        <extracomment>Themes.</extracomment>
        <translation>สว่าง</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>มืด</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>ขนาดอักษร</translation>
    </message>
    <message>
        <source>Text grows only as far as the window has room for it.</source>
        <translation>อักษรขยายได้เท่าที่หน้าต่างมีที่พอ</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>ชื่อเรียก</translation>
    </message>
    <message>
        <source>Factors, functions and formats are shown in this API&apos;s words. The rules stay Direct3D&apos;s.</source>
        <translation>แสดงตัวคูณ ฟังก์ชัน และฟอร์แมต ด้วยชื่อของ API นี้ แต่กฎยังเป็นของ Direct3D</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>Show each step with motion</source>
        <translation>แสดงแต่ละขั้นด้วยภาพเคลื่อนไหว</translation>
    </message>
</context>
<context>
    <name>PresenterBar</name>
    <message>
        <source>What if? (W)</source>
        <extracomment>W is a key.</extracomment>
        <translation>ถ้าเปลี่ยนล่ะ (W)</translation>
    </message>
    <message>
        <source>Show results (H)</source>
        <extracomment>H is a key.</extracomment>
        <translation>แสดงผลลัพธ์ (H)</translation>
    </message>
    <message>
        <source>Hide results (H)</source>
        <translation>ซ่อนผลลัพธ์ (H)</translation>
    </message>
    <message>
        <source>Keys (F1)</source>
        <translation>ปุ่มลัด (F1)</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>One step back.</extracomment>
        <translation>ย้อน</translation>
    </message>
    <message>
        <source>End</source>
        <extracomment>The last step, which shows what the pixel finally holds.</extracomment>
        <translation>จบ</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>ถัดไป</translation>
    </message>
    <message>
        <source>Stop presenting</source>
        <translation>หยุดนำเสนอ</translation>
    </message>
</context>
<context>
    <name>PresenterKeyList</name>
    <message>
        <source>Presenting</source>
        <translation>ขณะนำเสนอ</translation>
    </message>
</context>
<context>
    <name>PresenterKeys</name>
    <message>
        <source>Motion is on</source>
        <translation>เปิดภาพเคลื่อนไหวแล้ว</translation>
    </message>
    <message>
        <source>Motion is off</source>
        <translation>ปิดภาพเคลื่อนไหวแล้ว</translation>
    </message>
</context>
<context>
    <name>PresenterPage</name>
    <message>
        <source>Before</source>
        <extracomment>The result before and after a setting was changed.</extracomment>
        <translation>ก่อนเปลี่ยน</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>ถ้าเปลี่ยน</translation>
    </message>
</context>
<context>
    <name>ProgressLine</name>
    <message>
        <source>Progress</source>
        <translation>ความคืบหน้า</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>One pixel starts with these values.</source>
        <translation>พิกเซลหนึ่งเริ่มต้นด้วยค่าเหล่านี้</translation>
    </message>
    <message>
        <source>Every pixel also starts with this value.</source>
        <translation>ทุกพิกเซลเริ่มต้นด้วยค่านี้ด้วย</translation>
    </message>
    <message>
        <source>The target is %1 × %2 pixels, with (0, 0) at the top left. Every pixel starts with these values.</source>
        <extracomment>%1 is the width and %2 the height.</extracomment>
        <translation>ทาร์เก็ตมีขนาด %1 × %2 พิกเซล โดย (0, 0) อยู่มุมซ้ายบน ทุกพิกเซลเริ่มต้นด้วยค่าเหล่านี้</translation>
    </message>
    <message>
        <source>One pixel has %1 samples, numbered from 0. Each starts with these values.</source>
        <translation>พิกเซลหนึ่งมี %1 แซมเปิล นับหมายเลขจาก 0 ทุกแซมเปิลเริ่มต้นด้วยค่าเหล่านี้</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>บัฟเฟอร์</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>ฟอร์แมต</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>ทาร์เก็ต %1</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>สี</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>สเตนซิล</translation>
    </message>
    <message>
        <source>8 bits</source>
        <translation>8 บิต</translation>
    </message>
    <message>
        <source>The target is %1 × %2 pixels, and its 8-bit stencil buffer starts as this grid.</source>
        <extracomment>%1 is the width and %2 the height.</extracomment>
        <translation>ทาร์เก็ตมีขนาด %1 × %2 พิกเซล และบัฟเฟอร์สเตนซิล 8 บิต เริ่มต้นตามตารางนี้</translation>
    </message>
    <message>
        <source>These fragments cover the pixel, and may be drawn in any order.</source>
        <translation>แฟรกเมนต์เหล่านี้ครอบคลุมพิกเซล และวาดในลำดับใดก็ได้</translation>
    </message>
    <message>
        <source>These fragments arrive one after another, in the order listed. Each covers only the samples that it lists.</source>
        <translation>แฟรกเมนต์เหล่านี้เข้ามาทีละตัวตามลำดับที่ให้ไว้ แต่ละตัวครอบคลุมเฉพาะแซมเปิลที่ระบุ</translation>
    </message>
    <message>
        <source>These rectangles are drawn one after another, in the order listed.</source>
        <translation>สี่เหลี่ยมเหล่านี้ถูกวาดทีละรูปตามลำดับที่ให้ไว้</translation>
    </message>
    <message>
        <source>This fragment arrives.</source>
        <translation>แฟรกเมนต์นี้เข้ามา</translation>
    </message>
    <message>
        <source>These fragments arrive one after another, in the order listed.</source>
        <translation>แฟรกเมนต์เหล่านี้เข้ามาทีละตัวตามลำดับที่ให้ไว้</translation>
    </message>
    <message>
        <source>One draw, %1, covers the whole target.</source>
        <extracomment>%1 is the draw&apos;s name. A draw is one draw call.</extracomment>
        <translation>มีคำสั่งวาดเดียวคือ %1 ซึ่งครอบคลุมทั้งทาร์เก็ต</translation>
    </message>
    <message>
        <source>Draw</source>
        <extracomment>The heading of a column of names such as f1. A draw is one draw call.</extracomment>
        <translation>คำสั่งวาด</translation>
    </message>
    <message>
        <source>Fragment</source>
        <translation>แฟรกเมนต์</translation>
    </message>
    <message>
        <source>Output %1 (R, G, B, A)</source>
        <translation>เอาต์พุต %1 (R, G, B, A)</translation>
    </message>
    <message>
        <source>Colour (R, G, B, A)</source>
        <translation>สี (R, G, B, A)</translation>
    </message>
    <message>
        <source>Columns (x)</source>
        <translation>คอลัมน์ (x)</translation>
    </message>
    <message>
        <source>Rows (y)</source>
        <translation>แถว (y)</translation>
    </message>
    <message>
        <source>Samples (SV_Coverage)</source>
        <extracomment>Do not translate SV_Coverage.</extracomment>
        <translation>แซมเปิล (SV_Coverage)</translation>
    </message>
    <message>
        <source>State</source>
        <translation>สถานะ</translation>
    </message>
    <message>
        <source>Fragments arrive in this order, all with the same state: %1.</source>
        <extracomment>%1 is a list of names, such as &quot;f1, f2&quot;.</extracomment>
        <translation>แฟรกเมนต์ใช้สถานะเดียวกันทั้งหมด และเข้ามาตามลำดับนี้: %1</translation>
    </message>
    <message>
        <source>An sRGB target stores a linear value x as 1.055 · x^(1/2.4) − 0.055, or as 12.92 · x up to 0.0031. The shader&apos;s colours are linear.</source>
        <translation>ทาร์เก็ต sRGB เก็บค่าเชิงเส้น x เป็น 1.055 · x^(1/2.4) − 0.055 หรือเป็น 12.92 · x เมื่อ x ไม่เกิน 0.0031 ส่วนสีจากเชดเดอร์เป็นค่าเชิงเส้น</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>เชิงเส้น</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>ค่าที่เก็บ</translation>
    </message>
    <message>
        <source>8-bit code</source>
        <translation>รหัส 8 บิต</translation>
    </message>
    <message>
        <source>Names are as in %1. A test or a blend that is not listed is off, and a mask that is not listed lets everything through.</source>
        <extracomment>%1 is a graphics API, such as Direct3D.</extracomment>
        <translation>ใช้ชื่อตาม %1 การทดสอบหรือการผสมสีที่ไม่ได้ระบุถือว่าปิด และมาสก์ที่ไม่ได้ระบุถือว่าให้ผ่านทั้งหมด</translation>
    </message>
    <message>
        <source>What colour does target %1 hold at the end?</source>
        <translation>สุดท้ายทาร์เก็ต %1 เก็บสีอะไร</translation>
    </message>
    <message>
        <source>What colour does sample %1 hold at the end?</source>
        <translation>สุดท้ายแซมเปิล %1 เก็บสีอะไร</translation>
    </message>
    <message>
        <source>What colour does the pixel have once its samples are resolved?</source>
        <translation>หลัง Resolve แซมเปิลแล้ว พิกเซลมีสีอะไร</translation>
    </message>
    <message>
        <source>What colour and alpha does the pixel hold at the end?</source>
        <translation>สุดท้ายพิกเซลเก็บสีอะไร และอัลฟาเท่าใด</translation>
    </message>
    <message>
        <source>What colour does the pixel hold at the end?</source>
        <translation>สุดท้ายพิกเซลเก็บสีอะไร</translation>
    </message>
    <message>
        <source>The stencil buffer should end as this grid.</source>
        <translation>สุดท้ายบัฟเฟอร์สเตนซิลต้องเป็นตามตารางนี้</translation>
    </message>
    <message>
        <source>The stencil value should end as %1.</source>
        <translation>ค่าสเตนซิลสุดท้ายต้องเป็น %1</translation>
    </message>
    <message>
        <source>The resolved colour should be %1.</source>
        <extracomment>%1 is a colour, such as (1, 0, 0).</extracomment>
        <translation>สีหลัง Resolve ต้องเป็น %1</translation>
    </message>
    <message>
        <source>The pixel&apos;s colour should end as %1.</source>
        <translation>สีสุดท้ายของพิกเซลต้องเป็น %1</translation>
    </message>
    <message>
        <source>What depth does the pixel hold at the end?</source>
        <translation>สุดท้ายพิกเซลเก็บความลึกเท่าใด</translation>
    </message>
    <message>
        <source>What stencil value does the pixel hold at the end?</source>
        <translation>สุดท้ายพิกเซลเก็บค่าสเตนซิลเท่าใด</translation>
    </message>
    <message>
        <source>Which fragments pass every test as they arrive, and what stops the others?</source>
        <translation>แฟรกเมนต์ใดผ่านทุกการทดสอบในตอนที่เข้ามา และตัวอื่นไม่ผ่านเพราะอะไร</translation>
    </message>
    <message>
        <source>What depth does each pixel hold at the end?</source>
        <translation>สุดท้ายแต่ละพิกเซลเก็บความลึกเท่าใด</translation>
    </message>
    <message>
        <source>What stencil value does each pixel hold at the end?</source>
        <translation>สุดท้ายแต่ละพิกเซลเก็บค่าสเตนซิลเท่าใด</translation>
    </message>
    <message>
        <source>%1 In what order should the fragments be drawn?</source>
        <extracomment>%1 is a whole sentence that states the goal.</extracomment>
        <translation>%1 ควรวาดแฟรกเมนต์ตามลำดับใด</translation>
    </message>
    <message>
        <source>%1 Choose what goes in place of each “?”.</source>
        <extracomment>%1 is a whole sentence that states the goal.</extracomment>
        <translation>%1 จงเลือกค่าที่จะใส่แทน “?” แต่ละตัว</translation>
    </message>
    <message>
        <source>%1 One setting is wrong. Mend it.</source>
        <extracomment>%1 is a whole sentence that states the goal.</extracomment>
        <translation>%1 มีการตั้งค่าผิดอยู่หนึ่งจุด จงแก้ให้ถูก</translation>
    </message>
    <message>
        <source>Stencil values are whole numbers from 0 to 255.</source>
        <translation>ค่าสเตนซิลเป็นจำนวนเต็มตั้งแต่ 0 ถึง 255</translation>
    </message>
    <message>
        <source>Depths run from 0 to 1. Three decimals are enough.</source>
        <translation>ความลึกมีค่าตั้งแต่ 0 ถึง 1 ตอบทศนิยมสามตำแหน่งก็พอ</translation>
    </message>
    <message>
        <source>Give each channel as a whole number.</source>
        <translation>ตอบแต่ละช่องเป็นจำนวนเต็ม</translation>
    </message>
    <message>
        <source>Give each channel as it is stored, on a scale where 1 is full strength. Two decimals are enough.</source>
        <translation>ตอบแต่ละช่องตามค่าที่เก็บจริง โดยให้ 1 คือความเข้มเต็ม ตอบทศนิยมสองตำแหน่งก็พอ</translation>
    </message>
    <message>
        <source>Give each channel as it is stored, on a scale where 255 is full strength. Whole numbers are enough.</source>
        <translation>ตอบแต่ละช่องตามค่าที่เก็บจริง โดยให้ 255 คือความเข้มเต็ม ตอบเป็นจำนวนเต็มก็พอ</translation>
    </message>
</context>
<context>
    <name>QuestionBar</name>
    <message>
        <source>Topics</source>
        <translation>หัวข้อ</translation>
    </message>
    <message>
        <source>%1 · back to an earlier slip</source>
        <extracomment>%1 is a topic and a level. The question gives another chance at a mistake.</extracomment>
        <translation>%1 · ทบทวนจุดที่เคยพลาด</translation>
    </message>
    <message>
        <source>Copy this question&apos;s code</source>
        <translation>คัดลอกรหัสของโจทย์ข้อนี้</translation>
    </message>
    <message>
        <source>Enter a code</source>
        <extracomment>A question&apos;s code, not program code.</extracomment>
        <translation>ใส่รหัส</translation>
    </message>
</context>
<context>
    <name>QuestionCodeSheet</name>
    <message>
        <source>Open a question by its code</source>
        <translation>เปิดโจทย์ด้วยรหัส</translation>
    </message>
    <message>
        <source>A code gives the same question on every computer, so you can work on it with a friend or a teacher.</source>
        <translation>รหัสเดียวกันให้โจทย์เดียวกันในทุกเครื่อง คุณจึงทำร่วมกับเพื่อนหรืออาจารย์ได้</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>ยกเลิก</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>เปิด</translation>
    </message>
</context>
<context>
    <name>QuizNames</name>
    <message>
        <source>on</source>
        <extracomment>A switch in a table of settings.</extracomment>
        <translation>เปิด</translation>
    </message>
    <message>
        <source>off</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>A write mask with no channel in it.</extracomment>
        <translation>ไม่มี</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>สเตนซิล</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>การผสมสี</translation>
    </message>
    <message>
        <source>Transparency</source>
        <translation>ความโปร่งใส</translation>
    </message>
    <message>
        <source>Alpha channel</source>
        <translation>ช่องอัลฟา</translation>
    </message>
    <message>
        <source>Formats</source>
        <translation>ฟอร์แมต</translation>
    </message>
    <message>
        <source>Multisampling</source>
        <translation>มัลติแซมปลิง</translation>
    </message>
    <message>
        <source>Several targets</source>
        <translation>หลายทาร์เก็ต</translation>
    </message>
    <message>
        <source>Take the fragments in turn. Put the fragment&apos;s depth on the left of the comparison and the stored depth on the right. A fragment that passes stores its colour, and its depth too if both the test and the write are on.</source>
        <translation>พิจารณาทีละแฟรกเมนต์ วางความลึกของแฟรกเมนต์ไว้ทางซ้ายของการเปรียบเทียบ และความลึกที่เก็บไว้ทางขวา แฟรกเมนต์ที่ผ่านจะเขียนสี และเขียนความลึกด้วย หากเปิดทั้งการทดสอบและการเขียน</translation>
    </message>
    <message>
        <source>Compare the reference, on the left, with the stored value, both through the read mask. Then exactly one operation runs: for a stencil fail, a depth fail or a pass. Only the bits in the write mask change.</source>
        <translation>เปรียบเทียบค่าอ้างอิงซึ่งอยู่ทางซ้าย กับค่าที่เก็บไว้ โดยใช้มาสก์การอ่านกับทั้งสองค่า จากนั้นจะมีการดำเนินการเพียงอย่างเดียว ตามกรณี: สเตนซิลไม่ผ่าน ความลึกไม่ผ่าน หรือผ่าน และเปลี่ยนได้เฉพาะบิตในมาสก์การเขียน</translation>
    </message>
    <message>
        <source>Work one channel at a time. Multiply the fragment by the source factor and the stored colour by the destination factor, and combine the two with the operation. Taking the minimum or maximum uses no factors. A UNORM target clamps the result to between 0 and 1.</source>
        <translation>คิดทีละช่อง คูณแฟรกเมนต์ด้วยตัวคูณต้นทาง คูณสีที่เก็บไว้ด้วยตัวคูณปลายทาง แล้วรวมทั้งสองด้วยการดำเนินการ การหาค่าต่ำสุดหรือสูงสุดไม่ใช้ตัวคูณ ทาร์เก็ต UNORM จะจำกัดผลลัพธ์ให้อยู่ระหว่าง 0 ถึง 1</translation>
    </message>
    <message>
        <source>Take the fragments in the order in which they are drawn, and run the depth test first. Only a fragment that passes is blended, with whatever the pixel holds at that moment.</source>
        <translation>พิจารณาแฟรกเมนต์ตามลำดับที่วาด และทดสอบความลึกก่อน เฉพาะแฟรกเมนต์ที่ผ่านเท่านั้น จึงจะผสมกับสีที่พิกเซลเก็บไว้ในขณะนั้น</translation>
    </message>
    <message>
        <source>R, G and B use the colour&apos;s factors, and A uses the factors for alpha. A channel that is not in the write mask keeps its stored value.</source>
        <translation>R, G และ B ใช้ตัวคูณของสี ส่วน A ใช้ตัวคูณของอัลฟา ช่องที่ไม่อยู่ในมาสก์การเขียนจะคงค่าเดิม</translation>
    </message>
    <message>
        <source>A UNORM target clamps the fragment to between 0 and 1 before the blend, and a float target does not. An sRGB target blends linear values, and encodes the result.</source>
        <translation>ทาร์เก็ต UNORM จำกัดค่าแฟรกเมนต์ให้อยู่ระหว่าง 0 ถึง 1 ก่อนผสมสี ส่วนทาร์เก็ต float ไม่จำกัด ทาร์เก็ต sRGB ผสมค่าเชิงเส้น แล้วเข้ารหัสผลลัพธ์</translation>
    </message>
    <message>
        <source>Treat each sample as a pixel of its own. A fragment reaches the samples that it covers and that the sample mask allows. Resolving takes the mean of all the samples.</source>
        <translation>มองแต่ละแซมเปิลเป็นพิกเซลหนึ่ง แฟรกเมนต์ไปถึงเฉพาะแซมเปิลที่ตัวเองครอบคลุม และมาสก์แซมเปิลยอมให้ผ่าน การ Resolve คือการเฉลี่ยทุกแซมเปิล</translation>
    </message>
    <message>
        <source>Each target gets the shader output with its own number. It uses its own slot&apos;s settings only if IndependentBlendEnable is on; otherwise it uses all of slot 0&apos;s, write mask included.</source>
        <extracomment>Do not translate IndependentBlendEnable.</extracomment>
        <translation>แต่ละทาร์เก็ตรับเอาต์พุตของเชดเดอร์ที่หมายเลขตรงกัน และใช้การตั้งค่าของสล็อตตัวเอง เฉพาะเมื่อเปิด IndependentBlendEnable มิฉะนั้นจะใช้ของสล็อต 0 ทั้งหมด รวมทั้งมาสก์การเขียน</translation>
    </message>
    <message>
        <source>Level %1</source>
        <extracomment>How hard a question is, from 1 to 3.</extracomment>
        <translation>ระดับ %1</translation>
    </message>
    <message>
        <source>Final colour</source>
        <translation>สีสุดท้าย</translation>
    </message>
    <message>
        <source>Final depth</source>
        <translation>ความลึกสุดท้าย</translation>
    </message>
    <message>
        <source>Final stencil value</source>
        <translation>ค่าสเตนซิลสุดท้าย</translation>
    </message>
    <message>
        <source>Which fragments survive</source>
        <translation>แฟรกเมนต์ใดผ่าน</translation>
    </message>
    <message>
        <source>Put them in order</source>
        <translation>เรียงลำดับ</translation>
    </message>
    <message>
        <source>Fill in the grid</source>
        <translation>เติมตาราง</translation>
    </message>
    <message>
        <source>Choose the state</source>
        <translation>เลือกสถานะ</translation>
    </message>
    <message>
        <source>Mend the state</source>
        <translation>แก้สถานะ</translation>
    </message>
    <message>
        <source>%1, level %2: %3 (%4)</source>
        <extracomment>A question&apos;s title: its topic, its level from 1 to 3, its kind, and its code.</extracomment>
        <translation>%1 ระดับ %2: %3 (%4)</translation>
    </message>
    <message>
        <source>Depth test</source>
        <translation>ทดสอบความลึก</translation>
    </message>
    <message>
        <source>Depth write</source>
        <translation>เขียนค่าความลึก</translation>
    </message>
    <message>
        <source>Stencil test</source>
        <translation>ทดสอบสเตนซิล</translation>
    </message>
    <message>
        <source>Stencil reference</source>
        <translation>ค่าอ้างอิงสเตนซิล</translation>
    </message>
    <message>
        <source>Stencil read mask</source>
        <translation>มาสก์การอ่านสเตนซิล</translation>
    </message>
    <message>
        <source>Stencil write mask</source>
        <translation>มาสก์การเขียนสเตนซิล</translation>
    </message>
    <message>
        <source>On stencil fail</source>
        <extracomment>Names the stencil operation that runs when the stencil test fails.</extracomment>
        <translation>เมื่อสเตนซิลไม่ผ่าน</translation>
    </message>
    <message>
        <source>On depth fail</source>
        <extracomment>Names the stencil operation that runs when the depth test fails.</extracomment>
        <translation>เมื่อความลึกไม่ผ่าน</translation>
    </message>
    <message>
        <source>On pass</source>
        <extracomment>Names the stencil operation that runs when the tests pass.</extracomment>
        <translation>เมื่อผ่าน</translation>
    </message>
    <message>
        <source>Source factor</source>
        <translation>ตัวคูณต้นทาง</translation>
    </message>
    <message>
        <source>Destination factor</source>
        <translation>ตัวคูณปลายทาง</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>การดำเนินการ</translation>
    </message>
    <message>
        <source>Source factor for alpha</source>
        <translation>ตัวคูณต้นทางของอัลฟา</translation>
    </message>
    <message>
        <source>Destination factor for alpha</source>
        <translation>ตัวคูณปลายทางของอัลฟา</translation>
    </message>
    <message>
        <source>Operation for alpha</source>
        <translation>การดำเนินการของอัลฟา</translation>
    </message>
    <message>
        <source>Colour write mask</source>
        <translation>มาสก์การเขียนสี</translation>
    </message>
    <message>
        <source>Sample mask</source>
        <translation>มาสก์แซมเปิล</translation>
    </message>
    <message>
        <source>%1 in state %2</source>
        <extracomment>%1 is a setting, such as &quot;Depth test&quot;, and %2 a state&apos;s letter.</extracomment>
        <translation>%1 ในสถานะ %2</translation>
    </message>
    <message>
        <source>Survives</source>
        <extracomment>Said of a fragment that passes every test.</extracomment>
        <translation>ผ่าน</translation>
    </message>
    <message>
        <source>Fails stencil</source>
        <extracomment>Said of a fragment that fails the stencil test. It goes on a small button.</extracomment>
        <translation>ไม่ผ่านสเตนซิล</translation>
    </message>
    <message>
        <source>Fails depth</source>
        <extracomment>Said of a fragment that fails the depth test. It goes on a small button.</extracomment>
        <translation>ไม่ผ่านความลึก</translation>
    </message>
    <message>
        <source>The scene has no such buffer to ask about.</source>
        <translation>ฉากไม่มีบัฟเฟอร์ที่จะใช้ถาม</translation>
    </message>
    <message>
        <source>No fragment reaches the tests at this pixel. Follow another pixel.</source>
        <translation>ที่พิกเซลนี้ ไม่มีแฟรกเมนต์ใดมาถึงการทดสอบ ลองติดตามพิกเซลอื่น</translation>
    </message>
    <message>
        <source>More than %1 fragments reach this pixel, which is too many to work by hand. Follow another pixel.</source>
        <translation>มีแฟรกเมนต์มาถึงพิกเซลนี้เกิน %1 ตัว ซึ่งมากเกินจะคิดด้วยมือ ลองติดตามพิกเซลอื่น</translation>
    </message>
    <message>
        <source>This pixel&apos;s result depends on its samples, or on more decimals than a question shows. Follow another pixel.</source>
        <translation>ผลลัพธ์ของพิกเซลนี้ขึ้นกับแต่ละแซมเปิล หรือขึ้นกับทศนิยมที่ละเอียดกว่าที่คำถามแสดง ลองติดตามพิกเซลอื่น</translation>
    </message>
</context>
<context>
    <name>ScenePopup</name>
    <message>
        <source>Scene and buffers</source>
        <translation>ฉากและบัฟเฟอร์</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>ชื่อ</translation>
    </message>
</context>
<context>
    <name>SettingNumbers</name>
    <message>
        <source>Pick a colour</source>
        <translation>เลือกสี</translation>
    </message>
    <message>
        <source>%1, bit %2</source>
        <translation>%1 บิต %2</translation>
    </message>
</context>
<context>
    <name>SettingRow</name>
    <message>
        <source>Custom</source>
        <extracomment>A state that is none of the presets.</extracomment>
        <translation>กำหนดเอง</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>x, y, width, height</source>
        <translation>x, y, กว้าง, สูง</translation>
    </message>
    <message>
        <source>Writes this target</source>
        <translation>เขียนทาร์เก็ตนี้</translation>
    </message>
    <message>
        <source>This fragment only</source>
        <translation>เฉพาะแฟรกเมนต์นี้</translation>
    </message>
    <message>
        <source>Discard alpha below</source>
        <translation>ทิ้งเมื่ออัลฟาต่ำกว่า</translation>
    </message>
    <message>
        <source>Depth from the shader</source>
        <translation>ความลึกจากเชดเดอร์</translation>
    </message>
    <message>
        <source>Coverage from the shader</source>
        <translation>การครอบคลุมจากเชดเดอร์</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>แซมเปิล</translation>
    </message>
    <message>
        <source>Sample mask</source>
        <translation>มาสก์แซมเปิล</translation>
    </message>
    <message>
        <source>Alpha-to-coverage</source>
        <translation>Alpha to Coverage</translation>
    </message>
    <message>
        <source>Logic op</source>
        <translation>การดำเนินการทางตรรกะ</translation>
    </message>
    <message>
        <source>Use a logic op</source>
        <translation>ใช้ตรรกะ</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>การดำเนินการ</translation>
    </message>
    <message>
        <source>The logic op is off.</source>
        <translation>การดำเนินการทางตรรกะปิดอยู่</translation>
    </message>
    <message>
        <source>Rasterizer</source>
        <translation>แรสเตอร์ไรเซอร์</translation>
    </message>
    <message>
        <source>Culling</source>
        <translation>การคัดทิ้ง</translation>
    </message>
    <message>
        <source>Front is counter-clockwise</source>
        <translation>ด้านหน้าวนทวนเข็มนาฬิกา</translation>
    </message>
    <message>
        <source>Scissor: left, top, right, bottom</source>
        <translation>Scissor: ซ้าย บน ขวา ล่าง</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>Depth clipping</source>
        <translation>คลิปความลึก</translation>
    </message>
    <message>
        <source>Viewport min</source>
        <translation>วิวพอร์ตต่ำสุด</translation>
    </message>
    <message>
        <source>Viewport max</source>
        <translation>วิวพอร์ตสูงสุด</translation>
    </message>
    <message>
        <source>Depth bias</source>
        <translation>ไบแอสความลึก</translation>
    </message>
    <message>
        <source>Slope bias</source>
        <translation>ไบแอสความชัน</translation>
    </message>
    <message>
        <source>Bias clamp</source>
        <translation>จำกัดไบแอส</translation>
    </message>
    <message>
        <source>There is no bias to clamp.</source>
        <translation>ไม่มีไบแอสให้จำกัด</translation>
    </message>
    <message>
        <source>Depth bounds test</source>
        <translation>ทดสอบขอบเขตความลึก</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>ขอบเขต</translation>
    </message>
    <message>
        <source>The depth bounds test is off.</source>
        <translation>การทดสอบขอบเขตความลึกปิดอยู่</translation>
    </message>
    <message>
        <source>The shader writes its own depth.</source>
        <translation>เชดเดอร์เขียนค่าความลึกเอง</translation>
    </message>
    <message>
        <source>Nothing bound</source>
        <translation>ไม่ได้ผูก</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>ขนาด</translation>
    </message>
    <message>
        <source>Target slots</source>
        <translation>สล็อตทาร์เก็ต</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>สี</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>อัลฟา</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>เวลา</translation>
    </message>
    <message>
        <source>Near plane</source>
        <translation>ระนาบใกล้</translation>
    </message>
    <message>
        <source>Render target</source>
        <translation>เรนเดอร์ทาร์เก็ต</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>ฟอร์แมต</translation>
    </message>
    <message>
        <source>Clear colour</source>
        <translation>ค่าเคลียร์สี</translation>
    </message>
    <message>
        <source>Depth and stencil buffer</source>
        <translation>บัฟเฟอร์ความลึกและสเตนซิล</translation>
    </message>
    <message>
        <source>Clear depth</source>
        <translation>เคลียร์ความลึก</translation>
    </message>
    <message>
        <source>Clear stencil</source>
        <translation>เคลียร์สเตนซิล</translation>
    </message>
    <message>
        <source>Depth is read-only</source>
        <translation>ความลึกอ่านอย่างเดียว</translation>
    </message>
    <message>
        <source>Stencil is read-only</source>
        <translation>สเตนซิลอ่านอย่างเดียว</translation>
    </message>
    <message>
        <source>No depth buffer is bound.</source>
        <translation>ไม่ได้ผูกบัฟเฟอร์ความลึก</translation>
    </message>
    <message>
        <source>The depth test is off.</source>
        <translation>การทดสอบความลึกปิดอยู่</translation>
    </message>
    <message>
        <source>The stencil test is off.</source>
        <translation>การทดสอบสเตนซิลปิดอยู่</translation>
    </message>
    <message>
        <source>There is no stencil buffer.</source>
        <translation>ไม่มีบัฟเฟอร์สเตนซิล</translation>
    </message>
    <message>
        <source>This face is culled.</source>
        <translation>ด้านนี้ถูกคัดทิ้ง</translation>
    </message>
    <message>
        <source>Blending is off.</source>
        <translation>การผสมสีปิดอยู่</translation>
    </message>
    <message>
        <source>This operation ignores the factors.</source>
        <translation>การดำเนินการนี้ไม่ใช้ตัวคูณ</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>ฟังก์ชัน</translation>
    </message>
    <message>
        <source>Stencil fails</source>
        <translation>สเตนซิลไม่ผ่าน</translation>
    </message>
    <message>
        <source>Depth fails</source>
        <translation>ความลึกไม่ผ่าน</translation>
    </message>
    <message>
        <source>Both pass</source>
        <translation>ผ่านทั้งคู่</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>ค่าสำเร็จรูป</translation>
    </message>
    <message>
        <source>Depth test</source>
        <translation>ทดสอบความลึก</translation>
    </message>
    <message>
        <source>Depth write</source>
        <translation>เขียนค่าความลึก</translation>
    </message>
    <message>
        <source>Stencil test</source>
        <translation>ทดสอบสเตนซิล</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>ค่าอ้างอิง</translation>
    </message>
    <message>
        <source>Read mask</source>
        <translation>มาสก์การอ่าน</translation>
    </message>
    <message>
        <source>Write mask</source>
        <translation>มาสก์การเขียน</translation>
    </message>
    <message>
        <source>Front faces</source>
        <translation>ด้านหน้า</translation>
    </message>
    <message>
        <source>Back faces</source>
        <translation>ด้านหลัง</translation>
    </message>
    <message>
        <source>Source ×</source>
        <extracomment>The factor that the source is multiplied by.</extracomment>
        <translation>ต้นทาง ×</translation>
    </message>
    <message>
        <source>Destination ×</source>
        <extracomment>The factor that the destination is multiplied by.</extracomment>
        <translation>ปลายทาง ×</translation>
    </message>
    <message>
        <source>Independent blending</source>
        <translation>แยกสถานะตามทาร์เก็ต</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>การผสมสี</translation>
    </message>
    <message>
        <source>Blend constant</source>
        <translation>ค่าคงที่การผสมสี</translation>
    </message>
    <message>
        <source>Second source</source>
        <translation>ต้นทางที่สอง</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>ด้านที่เห็น</translation>
    </message>
    <message>
        <source>Front face</source>
        <translation>ด้านหน้า</translation>
    </message>
    <message>
        <source>Back face</source>
        <translation>ด้านหลัง</translation>
    </message>
</context>
<context>
    <name>ShortcutSheet</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>แป้นพิมพ์ลัด</translation>
    </message>
    <message>
        <source>Stepping</source>
        <translation>การดูทีละขั้น</translation>
    </message>
    <message>
        <source>Reveal, or step on</source>
        <translation>เฉลย หรือไปขั้นถัดไป</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>ย้อนหนึ่งขั้น</translation>
    </message>
    <message>
        <source>First or last step</source>
        <translation>ขั้นแรกหรือขั้นสุดท้าย</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>เล่นหรือพัก</translation>
    </message>
    <message>
        <source>Hide or show results</source>
        <translation>ซ่อนหรือแสดงผลลัพธ์</translation>
    </message>
    <message>
        <source>Start or stop presenting</source>
        <translation>เริ่มหรือหยุดนำเสนอ</translation>
    </message>
    <message>
        <source>In the frame</source>
        <translation>ในเฟรม</translation>
    </message>
    <message>
        <source>Follow the next pixel</source>
        <translation>ติดตามพิกเซลถัดไป</translation>
    </message>
    <message>
        <source>Move the fragment, or orbit</source>
        <translation>ย้ายแฟรกเมนต์ หรือหมุนกล้อง</translation>
    </message>
    <message>
        <source>Resize the fragment, or move the camera in and out</source>
        <translation>ปรับขนาดแฟรกเมนต์ หรือเลื่อนกล้องเข้าออก</translation>
    </message>
    <message>
        <source>Zoom in, zoom out, show all</source>
        <translation>ซูมเข้า ซูมออก ดูทั้งหมด</translation>
    </message>
    <message>
        <source>Paint or add at the pixel</source>
        <translation>ระบายหรือเพิ่มที่พิกเซลนี้</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>ล้อเมาส์</translation>
    </message>
    <message>
        <source>Zoom; with Ctrl, move the camera</source>
        <translation>ซูม หรือกด Ctrl ด้วยเพื่อเลื่อนกล้อง</translation>
    </message>
    <message>
        <source>Right drag</source>
        <translation>ลากด้วยปุ่มขวา</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>เลื่อนภาพ</translation>
    </message>
    <message>
        <source>In the list of fragments</source>
        <translation>ในรายการแฟรกเมนต์</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>เลือก</translation>
    </message>
    <message>
        <source>Draw earlier or later</source>
        <translation>เลื่อนลำดับการวาดขึ้นหรือลง</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>เปลี่ยนชื่อ</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>ทำสำเนา</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>ทุกหน้า</translation>
    </message>
    <message>
        <source>Next or previous control</source>
        <translation>ตัวควบคุมถัดไปหรือก่อนหน้า</translation>
    </message>
    <message>
        <source>Go to a page</source>
        <translation>ไปยังหน้าต่าง ๆ</translation>
    </message>
    <message>
        <source>Large or small frame</source>
        <translation>ขยายหรือย่อเฟรม</translation>
    </message>
    <message>
        <source>Undo, redo</source>
        <translation>เลิกทำ ทำซ้ำ</translation>
    </message>
    <message>
        <source>New, open, save</source>
        <translation>สร้างใหม่ เปิด บันทึก</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>In Practice: check, or go on</source>
        <translation>ในแบบฝึกหัด: ตรวจ หรือไปข้อถัดไป</translation>
    </message>
    <message>
        <source>Save under another name</source>
        <translation>บันทึกเป็นชื่ออื่น</translation>
    </message>
    <message>
        <source>Worksheets and Moodle questions</source>
        <translation>ใบงานและโจทย์ Moodle</translation>
    </message>
    <message>
        <source>Theme, text size and names</source>
        <translation>ธีม ขนาดอักษร และชื่อเรียก</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>ออก</translation>
    </message>
    <message>
        <source>Presenting</source>
        <translation>ขณะนำเสนอ</translation>
    </message>
    <message>
        <source>Present the lecture</source>
        <translation>นำเสนอการบรรยาย</translation>
    </message>
</context>
<context>
    <name>SidePane</name>
    <message>
        <source>%1 at depth %2</source>
        <translation>%1 ที่ความลึก %2</translation>
    </message>
</context>
<context>
    <name>SidePanel</name>
    <message>
        <source>The pixel&apos;s samples</source>
        <translation>แซมเปิลของพิกเซล</translation>
    </message>
    <message>
        <source>Seen from the side</source>
        <translation>มองจากด้านข้าง</translation>
    </message>
    <message>
        <source>drag a pane to move it</source>
        <translation>ลากแผ่นเพื่อย้าย</translation>
    </message>
    <message>
        <source>Samples</source>
        <extracomment>&quot;Side&quot; is the view from the side.</extracomment>
        <translation>แซมเปิล</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>มุมข้าง</translation>
    </message>
</context>
<context>
    <name>Slips</name>
    <message>
        <source>You probably stored the depth of %1, %2, because it passed the test. Writing is a separate switch, and it is off: the buffer keeps %3.</source>
        <extracomment>%1 is a fragment&apos;s name, such as f2. %2 and %3 are depths.</extracomment>
        <translation>ดูเหมือนคุณจะเก็บความลึกของ %1 คือ %2 เพราะเห็นว่าผ่านการทดสอบ แต่การเขียนมีสวิตช์แยกต่างหากและปิดอยู่ บัฟเฟอร์จึงคงค่า %3</translation>
    </message>
    <message>
        <source>You probably let %1 through because its depth write is off. The test is a separate switch, and it is on: %2 against the stored %3 fails %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are depths, and %4 is a function such as LESS.</extracomment>
        <translation>ดูเหมือนคุณจะให้ %1 ผ่านเพราะปิดการเขียนค่าความลึก แต่การทดสอบมีสวิตช์แยกต่างหากและเปิดอยู่: %2 เทียบกับค่าที่เก็บไว้ %3 ไม่ผ่าน %4</translation>
    </message>
    <message>
        <source>You probably stored the depth of %1, %2. Its depth test is off, and that stops the write too, whatever the write switch says: the buffer keeps %3.</source>
        <extracomment>%1 is a fragment&apos;s name. %2 and %3 are depths.</extracomment>
        <translation>ดูเหมือนคุณจะเก็บความลึกของ %1 คือ %2 แต่การทดสอบความลึกปิดอยู่ ซึ่งหยุดการเขียนด้วย ไม่ว่าสวิตช์การเขียนจะเป็นอย่างไร บัฟเฟอร์จึงคงค่า %3</translation>
    </message>
    <message>
        <source>You probably sorted the fragments by depth. The depth buffer does not sort: %1, at depth %2, takes its turn in the order of drawing and meets whatever is stored by then.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 its depth.</extracomment>
        <translation>ดูเหมือนคุณจะเรียงแฟรกเมนต์ตามความลึก แต่บัฟเฟอร์ความลึกไม่ได้เรียงลำดับให้: %1 ที่ความลึก %2 เข้ามาตามลำดับการวาด และเจอกับค่าที่เก็บไว้ในตอนนั้น</translation>
    </message>
    <message>
        <source>You probably blended %1 in. Its depth, %2, fails %4 against the stored %3, and a fragment that fails never reaches the blender. Alpha plays no part in the test.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are depths, and %4 is a function such as LESS.</extracomment>
        <translation>ดูเหมือนคุณจะผสม %1 เข้าไปด้วย แต่ความลึก %2 เทียบกับค่าที่เก็บไว้ %3 ไม่ผ่าน %4 และแฟรกเมนต์ที่ไม่ผ่านจะไปไม่ถึงการผสมสี อัลฟาไม่มีส่วนในการทดสอบนี้</translation>
    </message>
    <message>
        <source>You probably let %1 pass on a tie. Its depth and the stored depth are both %2, and %3 is strict: equal depths fail.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 a depth, and %3 a function such as LESS.</extracomment>
        <translation>ดูเหมือนคุณจะให้ %1 ผ่านเมื่อค่าเท่ากัน ความลึกของแฟรกเมนต์และที่เก็บไว้ต่างก็เป็น %2 แต่ %3 ไม่รวมกรณีเท่ากัน จึงไม่ผ่าน</translation>
    </message>
    <message>
        <source>You probably let only a smaller depth win. The function decides, and %1 uses %4: its %2 passes against the stored %3.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are depths, and %4 is a function such as GREATER.</extracomment>
        <translation>ดูเหมือนคุณจะให้ชนะเฉพาะความลึกที่น้อยกว่า แต่ฟังก์ชันเป็นตัวตัดสิน และ %1 ใช้ %4: ค่า %2 เทียบกับค่าที่เก็บไว้ %3 จึงผ่าน</translation>
    </message>
    <message>
        <source>You probably let the smaller depth win. The function decides, and %1 uses %4: its %2 fails against the stored %3.</source>
        <translation>ดูเหมือนคุณจะให้ความลึกที่น้อยกว่าชนะ แต่ฟังก์ชันเป็นตัวตัดสิน และ %1 ใช้ %4: ค่า %2 เทียบกับค่าที่เก็บไว้ %3 จึงไม่ผ่าน</translation>
    </message>
    <message>
        <source>You probably skipped %1 because its alpha is 0. The depth test never looks at alpha: the fragment passes and stores its depth, %2, seen or not.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 its depth.</extracomment>
        <translation>ดูเหมือนคุณจะข้าม %1 เพราะอัลฟาเป็น 0 แต่การทดสอบความลึกไม่ดูอัลฟาเลย แฟรกเมนต์จึงผ่านและเขียนความลึก %2 ไม่ว่าจะมองเห็นหรือไม่</translation>
    </message>
    <message>
        <source>You probably skipped %1 because its alpha is 0. Alpha is only a number for the blend factors to use: the fragment is tested and written like any other.</source>
        <extracomment>%1 is a fragment&apos;s name.</extracomment>
        <translation>ดูเหมือนคุณจะข้าม %1 เพราะอัลฟาเป็น 0 แต่อัลฟาเป็นเพียงตัวเลขให้ตัวคูณการผสมสีใช้ แฟรกเมนต์ยังถูกทดสอบและเขียนเหมือนตัวอื่น</translation>
    </message>
    <message>
        <source>You probably put the stored stencil value on the left, as in %4 %3 %2. The reference goes on the left, so the test for %1 is %2 %3 %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %4 are numbers, and %3 is a sign such as &lt;.</extracomment>
        <translation>ดูเหมือนคุณจะวางค่าสเตนซิลที่เก็บไว้ทางซ้าย เป็น %4 %3 %2 แต่ค่าอ้างอิงต้องอยู่ทางซ้าย การทดสอบของ %1 จึงเป็น %2 %3 %4</translation>
    </message>
    <message>
        <source>You probably left the stencil value alone because %1 is rejected. A rejected fragment still runs a stencil operation: here %2 turns %3 into %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 an operation such as INCR, and %3 and %4 are numbers.</extracomment>
        <translation>ดูเหมือนคุณจะไม่เปลี่ยนค่าสเตนซิลเพราะ %1 ไม่ผ่าน แต่แฟรกเมนต์ที่ไม่ผ่านก็ยังมีการดำเนินการสเตนซิล ในที่นี้ %2 เปลี่ยน %3 เป็น %4</translation>
    </message>
    <message>
        <source>You probably compared the whole values, %3 and %4. The read mask %2 is applied to both first, so the test for %1 compares %5 with %6.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a mask such as 0x0F. The rest are numbers.</extracomment>
        <translation>ดูเหมือนคุณจะเปรียบเทียบค่าเต็ม คือ %3 กับ %4 แต่ต้องใช้มาสก์การอ่าน %2 กับทั้งสองค่าก่อน การทดสอบของ %1 จึงเทียบ %5 กับ %6</translation>
    </message>
    <message>
        <source>You probably stored %4, the whole result of %3 for %1. Only the bits in the write mask %2 may change, so the buffer goes from %5 to %6.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 a mask such as 0x0F, and %3 an operation such as REPLACE.</extracomment>
        <translation>ดูเหมือนคุณจะเก็บ %4 ซึ่งเป็นผลเต็มของ %3 สำหรับ %1 แต่เปลี่ยนได้เฉพาะบิตในมาสก์การเขียน %2 บัฟเฟอร์จึงเปลี่ยนจาก %5 เป็น %6</translation>
    </message>
    <message>
        <source>You probably wrote every channel of %1. Its write mask leaves out %2, and what is left out keeps its stored value.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a list of channels such as &quot;G, B&quot;.</extracomment>
        <translation>ดูเหมือนคุณจะเขียนทุกช่องของ %1 แต่มาสก์การเขียนไม่รวม %2 และช่องที่ไม่รวมจะคงค่าเดิม</translation>
    </message>
    <message>
        <source>You probably wrote %1 to every sample that it covers. Its sample mask is %2, and a sample whose bit is 0 keeps what it holds.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a mask such as 0101.</extracomment>
        <translation>ดูเหมือนคุณจะเขียน %1 ลงทุกแซมเปิลที่ครอบคลุม แต่มาสก์แซมเปิลคือ %2 และแซมเปิลที่บิตเป็น 0 จะคงค่าเดิม</translation>
    </message>
    <message>
        <source>You probably stopped at %3. %2 wraps round, so %1 turns %3 into %4. The operation that stops at the end of the range is %5.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %5 are operations, and %3 and %4 are numbers.</extracomment>
        <translation>ดูเหมือนคุณจะหยุดที่ %3 แต่ %2 วนรอบ ดังนั้น %1 จึงเปลี่ยน %3 เป็น %4 การดำเนินการที่หยุดที่ปลายช่วงคือ %5</translation>
    </message>
    <message>
        <source>You probably swapped source and destination. The source is the incoming %1, %2, and takes %3. The destination is the stored %4, and takes %5.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %4 are colours, and %3 and %5 are blend factors.</extracomment>
        <translation>ดูเหมือนคุณจะสลับต้นทางกับปลายทาง ต้นทางคือ %1 ที่เข้ามา มีสี %2 และคูณด้วย %3 ส่วนปลายทางคือสีที่เก็บไว้ %4 และคูณด้วย %5</translation>
    </message>
    <message>
        <source>You probably subtracted the wrong way round. %2 is source minus destination: start from the term for %1, %3, and take away the term for the stored %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 the operation&apos;s name, and %3 and %4 are colours.</extracomment>
        <translation>ดูเหมือนคุณจะลบกลับด้าน ที่จริง %2 คือต้นทางลบด้วยปลายทาง: ตั้งด้วยพจน์ของ %1 ซึ่งมีสี %3 แล้วลบด้วยพจน์ของสีที่เก็บไว้ %4</translation>
    </message>
    <message>
        <source>You probably subtracted the wrong way round. %2 is destination minus source: start from the term for the stored %4, and take away the term for %1, %3.</source>
        <translation>ดูเหมือนคุณจะลบกลับด้าน ที่จริง %2 คือปลายทางลบด้วยต้นทาง: ตั้งด้วยพจน์ของสีที่เก็บไว้ %4 แล้วลบด้วยพจน์ของ %1 ซึ่งมีสี %3</translation>
    </message>
    <message>
        <source>You probably multiplied by the blend factors first. %2 ignores them: it compares %1, %3, with the stored %4, channel by channel.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 is MIN or MAX, and %3 and %4 are colours.</extracomment>
        <translation>ดูเหมือนคุณจะคูณด้วยตัวคูณการผสมสีก่อน แต่ %2 ไม่ใช้ตัวคูณ เพียงเทียบ %1 ซึ่งมีสี %3 กับสีที่เก็บไว้ %4 ทีละช่อง</translation>
    </message>
    <message>
        <source>You probably blended alpha with the colour&apos;s equation. Alpha has its own: %2, %3, %4. For %1 that gives an alpha of %5.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are blend factors, %4 an operation, %5 a number.</extracomment>
        <translation>ดูเหมือนคุณจะผสมอัลฟาด้วยสมการของสี แต่อัลฟามีสมการของตัวเอง: %2, %3, %4 ดังนั้น %1 จึงให้อัลฟา %5</translation>
    </message>
    <message>
        <source>You probably multiplied the colour of %1 by its alpha, %2. It is premultiplied already, which is why its factor is %3: %4 goes in as it is.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 a number, %3 the factor ONE, and %4 a colour.</extracomment>
        <translation>ดูเหมือนคุณจะคูณสีของ %1 ด้วยอัลฟา %2 แต่สีนี้คูณอัลฟาล่วงหน้าไว้แล้ว ตัวคูณจึงเป็น %3: ใช้ %4 ได้เลย</translation>
    </message>
    <message>
        <source>You probably stored the linear result as it is. An sRGB target encodes it first: after %1, the linear %2 is stored as %3.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 and %3 are colours.</extracomment>
        <translation>ดูเหมือนคุณจะเก็บผลลัพธ์เชิงเส้นลงไปตรง ๆ แต่ทาร์เก็ต sRGB เข้ารหัสก่อน: หลัง %1 ค่าเชิงเส้น %2 ถูกเก็บเป็น %3</translation>
    </message>
    <message>
        <source>You probably blended %1 as the shader wrote it, %2. This target&apos;s format clamps the inputs before the blend, so the source is %3.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 and %3 are colours.</extracomment>
        <translation>ดูเหมือนคุณจะผสม %1 ตามค่าที่เชดเดอร์เขียน คือ %2 แต่ฟอร์แมตของทาร์เก็ตนี้จำกัดช่วงค่าอินพุตก่อนผสมสี ต้นทางจึงเป็น %3</translation>
    </message>
    <message>
        <source>You probably blended %1 with the state of slot %2. IndependentBlendEnable is off, so the state of slot 0 governs every target.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a slot&apos;s number. Do not translate IndependentBlendEnable.</extracomment>
        <translation>ดูเหมือนคุณจะผสม %1 ด้วยสถานะของสล็อต %2 แต่ IndependentBlendEnable ปิดอยู่ ทุกทาร์เก็ตจึงใช้สถานะของสล็อต 0</translation>
    </message>
    <message>
        <source>Depth test and depth write are two switches</source>
        <translation>การทดสอบและการเขียนค่าความลึก เป็นคนละสวิตช์</translation>
    </message>
    <message>
        <source>With the depth test off, no depth is written</source>
        <translation>เมื่อปิดการทดสอบความลึก จะไม่เขียนค่าความลึก</translation>
    </message>
    <message>
        <source>The depth buffer does not sort</source>
        <translation>บัฟเฟอร์ความลึกไม่ได้เรียงลำดับให้</translation>
    </message>
    <message>
        <source>A hidden fragment does not blend</source>
        <translation>แฟรกเมนต์ที่ถูกบังจะไม่ผสมสี</translation>
    </message>
    <message>
        <source>The depth function decides, ties included</source>
        <translation>ฟังก์ชันความลึกเป็นตัวตัดสิน รวมถึงกรณีเท่ากัน</translation>
    </message>
    <message>
        <source>A fragment with alpha 0 still counts</source>
        <translation>แฟรกเมนต์ที่อัลฟาเป็น 0 ก็ยังมีผล</translation>
    </message>
    <message>
        <source>The stencil reference goes on the left</source>
        <translation>ค่าอ้างอิงสเตนซิลอยู่ทางซ้าย</translation>
    </message>
    <message>
        <source>A rejected fragment can change the stencil value</source>
        <translation>แฟรกเมนต์ที่ไม่ผ่านก็เปลี่ยนค่าสเตนซิลได้</translation>
    </message>
    <message>
        <source>Masks choose which bits take part</source>
        <translation>มาสก์เลือกว่าบิตใดมีผล</translation>
    </message>
    <message>
        <source>%1 wraps round</source>
        <extracomment>%1 is the stencil operation INCR.</extracomment>
        <translation>%1 วนรอบ</translation>
    </message>
    <message>
        <source>The source is incoming, the destination stored</source>
        <translation>ต้นทางคือค่าที่เข้ามา ปลายทางคือค่าที่เก็บไว้</translation>
    </message>
    <message>
        <source>%1 is source minus destination</source>
        <extracomment>%1 is the blend operation SUBTRACT.</extracomment>
        <translation>%1 คือต้นทางลบด้วยปลายทาง</translation>
    </message>
    <message>
        <source>%1 and %2 ignore the factors</source>
        <extracomment>%1 and %2 are the blend operations MIN and MAX.</extracomment>
        <translation>%1 และ %2 ไม่ใช้ตัวคูณ</translation>
    </message>
    <message>
        <source>Alpha has its own equation</source>
        <translation>อัลฟามีสมการของตัวเอง</translation>
    </message>
    <message>
        <source>Premultiplied colour is not multiplied again</source>
        <translation>สีที่คูณอัลฟาล่วงหน้าแล้ว ไม่ต้องคูณซ้ำ</translation>
    </message>
    <message>
        <source>An sRGB target encodes after blending</source>
        <translation>ทาร์เก็ต sRGB เข้ารหัสหลังผสมสี</translation>
    </message>
    <message>
        <source>Inputs are clamped before the blend</source>
        <translation>อินพุตถูกจำกัดช่วงค่าก่อนผสมสี</translation>
    </message>
    <message>
        <source>By default, all targets blend like slot 0</source>
        <translation>โดยปริยาย ทุกทาร์เก็ตผสมสีตามสล็อต 0</translation>
    </message>
    <message>
        <source>Look again at this rule: %1.</source>
        <extracomment>%1 is a rule, such as &quot;Alpha has its own equation&quot;.</extracomment>
        <translation>ทบทวนกฎข้อนี้: %1</translation>
    </message>
    <message>
        <source>%1 That slip leads to your %2 instead of %3.</source>
        <extracomment>%1 is one or two whole sentences on a student&apos;s slip. %2 and %3 are answers.</extracomment>
        <translation>%1 จุดที่พลาดนี้ทำให้คุณได้ %2 แทนที่จะได้ %3</translation>
    </message>
</context>
<context>
    <name>SlotChoice</name>
    <message>
        <source>The target to follow</source>
        <translation>ทาร์เก็ตที่จะติดตาม</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>ทาร์เก็ต %1</translation>
    </message>
</context>
<context>
    <name>StateMenu</name>
    <message>
        <source>Use “%1”</source>
        <translation>ใช้ “%1”</translation>
    </message>
    <message>
        <source>Split off for this fragment</source>
        <translation>แยกไว้ใช้เฉพาะแฟรกเมนต์นี้</translation>
    </message>
    <message>
        <source>Share with all fragments</source>
        <translation>ใช้ร่วมกับทุกแฟรกเมนต์</translation>
    </message>
    <message>
        <source>Rename the state…</source>
        <translation>เปลี่ยนชื่อสถานะ…</translation>
    </message>
</context>
<context>
    <name>StatePanel</name>
    <message>
        <source>The state&apos;s name</source>
        <translation>ชื่อสถานะ</translation>
    </message>
    <message>
        <source>Each fragment is drawn with a state: its depth test, stencil test and blending. You set them here.</source>
        <translation>แต่ละแฟรกเมนต์วาดด้วยสถานะหนึ่ง ได้แก่การทดสอบความลึก การทดสอบสเตนซิล และการผสมสี ซึ่งตั้งค่าได้ที่นี่</translation>
    </message>
    <message>
        <source>Depth</source>
        <extracomment>The tabs of a state. &quot;Code&quot; is program code.</extracomment>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>สเตนซิล</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>ผสมสี</translation>
    </message>
    <message>
        <source>More</source>
        <translation>อื่น ๆ</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>โค้ด</translation>
    </message>
    <message>
        <source>Try every pair of factors…</source>
        <translation>ลองตัวคูณทุกคู่…</translation>
    </message>
</context>
<context>
    <name>StateTable</name>
    <message>
        <source>Setting</source>
        <translation>การตั้งค่า</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>สล็อต %1</translation>
    </message>
    <message>
        <source>State %1</source>
        <extracomment>%1 is a letter.</extracomment>
        <translation>สถานะ %1</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>ค่า</translation>
    </message>
    <message>
        <source>The tests are set like this. In a sample mask, the digit on the right is sample 0.</source>
        <translation>การทดสอบตั้งไว้ดังนี้ ในมาสก์แซมเปิล หลักขวาสุดคือแซมเปิล 0</translation>
    </message>
    <message>
        <source>The tests are set like this.</source>
        <translation>การทดสอบตั้งไว้ดังนี้</translation>
    </message>
    <message>
        <source>Blend constant</source>
        <translation>ค่าคงที่การผสมสี</translation>
    </message>
    <message>
        <source>Logic operation</source>
        <translation>การดำเนินการทางตรรกะ</translation>
    </message>
    <message>
        <source>Blending is set like this.</source>
        <translation>การผสมสีตั้งไว้ดังนี้</translation>
    </message>
    <message>
        <source>Colour is written like this.</source>
        <translation>การเขียนสีตั้งไว้ดังนี้</translation>
    </message>
    <message>
        <source>The blend state describes each slot like this. IndependentBlendEnable is on.</source>
        <translation>สถานะการผสมสีกำหนดแต่ละสล็อตดังนี้ โดย IndependentBlendEnable เปิดอยู่</translation>
    </message>
    <message>
        <source>The blend state describes each slot like this. IndependentBlendEnable has its default value, off.</source>
        <translation>สถานะการผสมสีกำหนดแต่ละสล็อตดังนี้ โดย IndependentBlendEnable เป็นค่าเริ่มต้น คือปิด</translation>
    </message>
</context>
<context>
    <name>StepCard</name>
    <message>
        <source>hex</source>
        <extracomment>Hexadecimal numbers.</extracomment>
        <translation>ฐาน 16</translation>
    </message>
</context>
<context>
    <name>StepPicture</name>
    <message>
        <source>the whole target</source>
        <translation>ทั้งทาร์เก็ต</translation>
    </message>
    <message>
        <source>the pixel, enlarged</source>
        <translation>ภาพขยายของพิกเซล</translation>
    </message>
</context>
<context>
    <name>Stepper</name>
    <message>
        <source>Go to the start</source>
        <translation>ไปที่จุดเริ่มต้น</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>One step back.</extracomment>
        <translation>ย้อน</translation>
    </message>
    <message>
        <source>Reveal</source>
        <extracomment>&quot;Step&quot; is a verb: go one step on.</extracomment>
        <translation>เฉลย</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ทีละขั้น</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>พัก</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>เล่น</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>waiting</source>
        <translation>รอ</translation>
    </message>
    <message>
        <source>Which numbers enter the blender?</source>
        <translation>ค่าใดบ้างที่เข้าสู่การผสมสี</translation>
    </message>
    <message>
        <source>clamped</source>
        <translation>จำกัดช่วง</translation>
    </message>
    <message>
        <source>source</source>
        <translation>ต้นทาง</translation>
    </message>
    <message>
        <source>second source</source>
        <translation>ต้นทางที่สอง</translation>
    </message>
    <message>
        <source>blend constant</source>
        <translation>ค่าคงที่การผสมสี</translation>
    </message>
    <message>
        <source>stored</source>
        <translation>ค่าที่เก็บ</translation>
    </message>
    <message>
        <source>linear</source>
        <translation>เชิงเส้น</translation>
    </message>
    <message>
        <source>read as</source>
        <translation>อ่านได้เป็น</translation>
    </message>
    <message>
        <source>The target stores sRGB, so its colour is decoded to linear light first.</source>
        <translation>ทาร์เก็ตเก็บค่าแบบ sRGB จึงต้องถอดรหัสสีเป็นแสงเชิงเส้นก่อน</translation>
    </message>
    <message>
        <source>The shader&apos;s output is linear already, and alpha is never encoded. 0 and 1 decode to themselves.</source>
        <translation>เอาต์พุตของเชดเดอร์เป็นเชิงเส้นอยู่แล้ว และอัลฟาไม่ถูกเข้ารหัสเลย ค่า 0 และ 1 ถอดรหัสแล้วได้ค่าเดิม</translation>
    </message>
    <message>
        <source>The inputs are clamped to the target&apos;s range before they are blended.</source>
        <translation>อินพุตถูกจำกัดให้อยู่ในช่วงของทาร์เก็ต ก่อนนำไปผสมสี</translation>
    </message>
    <message>
        <source>The target has no alpha channel, so its alpha reads as 1.</source>
        <translation>ทาร์เก็ตไม่มีช่องอัลฟา จึงอ่านอัลฟาได้เป็น 1</translation>
    </message>
    <message>
        <source>Each channel keeps the smaller of %1 and the pixel.</source>
        <translation>แต่ละช่องเก็บค่าที่น้อยกว่า ระหว่าง %1 กับพิกเซล</translation>
    </message>
    <message>
        <source>Each channel keeps the larger of %1 and the pixel.</source>
        <translation>แต่ละช่องเก็บค่าที่มากกว่า ระหว่าง %1 กับพิกเซล</translation>
    </message>
    <message>
        <source>The second output of %1 serves as a blend factor.</source>
        <translation>เอาต์พุตที่สองของ %1 ใช้เป็นตัวคูณการผสมสี</translation>
    </message>
    <message>
        <source>%1 is opaque, so its colour takes the place of the pixel&apos;s.</source>
        <translation>%1 ทึบแสง สีของมันจึงแทนที่สีของพิกเซล</translation>
    </message>
    <message>
        <source>%1 is half opaque, so half of it mixes with half of the pixel.</source>
        <translation>%1 ทึบแสงครึ่งหนึ่ง จึงผสมกับพิกเซลอย่างละครึ่ง</translation>
    </message>
    <message>
        <source>The new colour is %2 of %1 and %3 of the pixel.</source>
        <extracomment>%2 and %3 are percentages, with their signs.</extracomment>
        <translation>สีใหม่มาจาก %1 เป็นสัดส่วน %2 และจากพิกเซล %3</translation>
    </message>
    <message>
        <source>%1 is taken as it is, and its alpha dims only the pixel behind it.</source>
        <translation>ใช้สีของ %1 ตามเดิม ส่วนอัลฟาหรี่เฉพาะพิกเซลที่อยู่ข้างหลัง</translation>
    </message>
    <message>
        <source>The light of %1 is added to the pixel.</source>
        <translation>แสงของ %1 บวกเข้ากับพิกเซล</translation>
    </message>
    <message>
        <source>%1 multiplies the pixel, like a coloured filter.</source>
        <translation>%1 คูณกับพิกเซล เหมือนแผ่นกรองสี</translation>
    </message>
    <message>
        <source>%1 counts for nothing, and the pixel counts in full.</source>
        <translation>%1 ไม่มีผลเลย ส่วนพิกเซลมีผลเต็มที่</translation>
    </message>
    <message>
        <source>The pixel&apos;s share is subtracted from the share of %1.</source>
        <translation>นำส่วนของ %1 มาลบด้วยส่วนของพิกเซล</translation>
    </message>
    <message>
        <source>The share of %1 is subtracted from the pixel&apos;s share.</source>
        <translation>นำส่วนของพิกเซล มาลบด้วยส่วนของ %1</translation>
    </message>
    <message>
        <source>%1 and the pixel are each multiplied by a factor, and then added.</source>
        <translation>%1 และพิกเซลต่างคูณด้วยตัวคูณของตน แล้วนำมาบวกกัน</translation>
    </message>
    <message>
        <source>What does blending %1 with the pixel give?</source>
        <translation>ผสม %1 กับพิกเซลแล้วได้อะไร</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>ปลายทาง</translation>
    </message>
    <message>
        <source>result</source>
        <translation>ผลลัพธ์</translation>
    </message>
    <message>
        <source>factor</source>
        <translation>ตัวคูณ</translation>
    </message>
    <message>
        <source>NaN spreads through every term, even one with a factor of 0. Both 0 × ∞ and ∞ − ∞ are NaN.</source>
        <translation>NaN ลามผ่านทุกพจน์ แม้พจน์ที่ตัวคูณเป็น 0 เพราะทั้ง 0 × ∞ และ ∞ − ∞ ต่างก็เป็น NaN</translation>
    </message>
    <message>
        <source>%1 ignores both factors.</source>
        <translation>%1 ไม่ใช้ตัวคูณทั้งสองตัว</translation>
    </message>
    <message>
        <source>The second source is %1.</source>
        <translation>ต้นทางที่สองคือ %1</translation>
    </message>
    <message>
        <source>The blend constant is %1.</source>
        <translation>ค่าคงที่การผสมสีคือ %1</translation>
    </message>
    <message>
        <source>Alpha has its own equation: %1, %2, %3.</source>
        <translation>อัลฟามีสมการของตัวเอง: %1, %2, %3</translation>
    </message>
    <message>
        <source>%2 combines %1 with the pixel, one bit at a time.</source>
        <translation>%2 รวม %1 เข้ากับพิกเซลทีละบิต</translation>
    </message>
    <message>
        <source>Which bits does %1 give?</source>
        <translation>%1 ให้บิตใดบ้าง</translation>
    </message>
    <message>
        <source>What can a %1 target store of this?</source>
        <translation>ทาร์เก็ต %1 เก็บค่านี้ได้เป็นเท่าใด</translation>
    </message>
    <message>
        <source>scaled</source>
        <translation>คูณสเกล</translation>
    </message>
    <message>
        <source>rounded</source>
        <translation>ปัดเศษ</translation>
    </message>
    <message>
        <source>An integer target drops the fraction, and stops at the ends of its range.</source>
        <translation>ทาร์เก็ตจำนวนเต็มตัดเศษทิ้ง และหยุดค่าไว้ที่ปลายช่วง</translation>
    </message>
    <message>
        <source>A small float has few digits, so the value is rounded toward zero.</source>
        <translation>float ขนาดเล็กมีจำนวนหลักน้อย ค่าจึงถูกปัดเข้าหาศูนย์</translation>
    </message>
    <message>
        <source>A value that is too large becomes the largest finite one, not infinity.</source>
        <translation>ค่าที่ใหญ่เกินไปจะกลายเป็นค่าจำกัดที่มากที่สุด ไม่ใช่อนันต์</translation>
    </message>
    <message>
        <source>These floats have no sign, so a negative value is stored as 0.</source>
        <translation>float ชนิดนี้ไม่มีเครื่องหมาย ค่าลบจึงถูกเก็บเป็น 0</translation>
    </message>
    <message>
        <source>The linear colour is encoded as sRGB, and then rounded to a code.</source>
        <translation>สีเชิงเส้นถูกเข้ารหัสเป็น sRGB แล้วปัดเป็นรหัสจำนวนเต็ม</translation>
    </message>
    <message>
        <source>The target cannot hold a value outside its range, so the colour is clamped.</source>
        <translation>ทาร์เก็ตเก็บค่านอกช่วงไม่ได้ สีจึงถูกจำกัดช่วงค่า</translation>
    </message>
    <message>
        <source>A normalized target stores NaN as 0.</source>
        <translation>ทาร์เก็ตแบบนอร์มัลไลซ์เก็บ NaN เป็น 0</translation>
    </message>
    <message>
        <source>The target stores whole codes, so each channel is rounded to the nearest.</source>
        <translation>ทาร์เก็ตเก็บรหัสจำนวนเต็ม แต่ละช่องจึงถูกปัดเป็นค่าที่ใกล้ที่สุด</translation>
    </message>
    <message>
        <source>A tie rounds away from zero. Direct3D lets a GPU be slightly off, so it may land one code away.</source>
        <translation>ค่ากึ่งกลางพอดีจะปัดออกจากศูนย์ Direct3D ยอมให้ GPU คลาดได้เล็กน้อย ผลจึงอาจต่างไปหนึ่งรหัส</translation>
    </message>
    <message>
        <source>sample mask</source>
        <translation>มาสก์แซมเปิล</translation>
    </message>
    <message>
        <source>from alpha %1</source>
        <translation>จากอัลฟา %1</translation>
    </message>
    <message>
        <source>alpha test</source>
        <translation>ทดสอบอัลฟา</translation>
    </message>
    <message>
        <source>covered</source>
        <translation>ครอบคลุม</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>ที่เหลือ</translation>
    </message>
    <message>
        <source>Does %1 reach this pixel?</source>
        <translation>%1 มาถึงพิกเซลนี้หรือไม่</translation>
    </message>
    <message>
        <source>Does %1 reach sample %2?</source>
        <translation>%1 มาถึงแซมเปิล %2 หรือไม่</translation>
    </message>
    <message>
        <source>Direct3D rejects the state of %1, so it is not drawn.</source>
        <translation>Direct3D ไม่รับสถานะของ %1 จึงไม่วาด</translation>
    </message>
    <message>
        <source>Here %1 has z = %2, outside 0 to 1, so it is clipped away.</source>
        <translation>ตรงนี้ %1 มี z = %2 ซึ่งอยู่นอกช่วง 0 ถึง 1 จึงถูกคลิปออก</translation>
    </message>
    <message>
        <source>With depth clipping off, it would be drawn at a clamped depth.</source>
        <translation>หากปิดการคลิปความลึก จะวาดด้วยความลึกที่จำกัดช่วงแล้ว</translation>
    </message>
    <message>
        <source>%1 shows its back face, and back faces are culled.</source>
        <translation>%1 หันด้านหลังมา และด้านหลังถูกคัดทิ้ง</translation>
    </message>
    <message>
        <source>%1 shows its front face, and front faces are culled.</source>
        <translation>%1 หันด้านหน้ามา และด้านหน้าถูกคัดทิ้ง</translation>
    </message>
    <message>
        <source>In this state, a front face has its corners in counter-clockwise order.</source>
        <translation>ในสถานะนี้ ด้านหน้าคือด้านที่จุดยอดเรียงทวนเข็มนาฬิกา</translation>
    </message>
    <message>
        <source>In this state, a front face has its corners in clockwise order.</source>
        <translation>ในสถานะนี้ ด้านหน้าคือด้านที่จุดยอดเรียงตามเข็มนาฬิกา</translation>
    </message>
    <message>
        <source>This pixel is outside the scissor rectangle, so %1 is cut away here.</source>
        <translation>พิกเซลนี้อยู่นอกกรอบ Scissor ตรงนี้ %1 จึงถูกตัดออก</translation>
    </message>
    <message>
        <source>%1 does not cover this pixel, so nothing happens here.</source>
        <translation>%1 ไม่ครอบคลุมพิกเซลนี้ จึงไม่มีอะไรเกิดขึ้น</translation>
    </message>
    <message>
        <source>%1 covers part of the pixel, but not sample %2.</source>
        <translation>%1 ครอบคลุมบางส่วนของพิกเซล แต่ไม่ครอบคลุมแซมเปิล %2</translation>
    </message>
    <message>
        <source>The alpha of %1 is below the threshold, so the shader discards it.</source>
        <translation>อัลฟาของ %1 ต่ำกว่าเกณฑ์ เชดเดอร์จึงทิ้งไป</translation>
    </message>
    <message>
        <source>The sample mask takes this sample away from %1.</source>
        <translation>มาสก์แซมเปิลตัดแซมเปิลนี้ออกจาก %1</translation>
    </message>
    <message>
        <source>The alpha of %1 is too low to keep this sample.</source>
        <translation>อัลฟาของ %1 ต่ำเกินกว่าจะเก็บแซมเปิลนี้ไว้</translation>
    </message>
    <message>
        <source>The shader&apos;s coverage mask takes this sample away from %1.</source>
        <translation>มาสก์การครอบคลุมของเชดเดอร์ ตัดแซมเปิลนี้ออกจาก %1</translation>
    </message>
    <message>
        <source>A sample that is removed here changes nothing, not even the stencil value.</source>
        <translation>แซมเปิลที่ถูกตัดออกตรงนี้ไม่เปลี่ยนอะไรเลย แม้แต่ค่าสเตนซิล</translation>
    </message>
    <message>
        <source>%1 covers the pixel&apos;s centre, so it sends a fragment.</source>
        <translation>%1 ครอบคลุมจุดกลางพิกเซล จึงส่งแฟรกเมนต์มา</translation>
    </message>
    <message>
        <source>%1 reaches %2 of the %3 samples, and sample %4 is one of them.</source>
        <extracomment>%2 and %3 are counts of samples; %4 is one sample&apos;s number.</extracomment>
        <translation>%1 มาถึง %2 จาก %3 แซมเปิล ซึ่งรวมแซมเปิล %4 ด้วย</translation>
    </message>
    <message>
        <source>The shader runs once for the pixel, but each sample is tested and blended on its own. Sample 0 is the rightmost bit.</source>
        <translation>เชดเดอร์ทำงานครั้งเดียวต่อพิกเซล แต่การทดสอบและการผสมสีทำแยกทีละแซมเปิล แซมเปิล 0 คือบิตขวาสุด</translation>
    </message>
    <message>
        <source>colour</source>
        <translation>สี</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>discard if</source>
        <translation>ทิ้งเมื่อ</translation>
    </message>
    <message>
        <source>More alpha keeps more samples. Which ones is up to the GPU&apos;s maker; here the lowest are kept.</source>
        <translation>อัลฟายิ่งมาก ยิ่งเหลือแซมเปิลมาก ผู้ผลิต GPU เป็นผู้เลือกว่าแซมเปิลใด ที่นี่เก็บแซมเปิลหมายเลขต่ำสุดไว้ก่อน</translation>
    </message>
    <message>
        <source>%1 is false</source>
        <extracomment>%1 is a comparison, such as &quot;0.8 &lt; 0.6&quot;.</extracomment>
        <translation>%1 เป็นเท็จ</translation>
    </message>
    <message>
        <source>true</source>
        <translation>จริง</translation>
    </message>
    <message>
        <source>false</source>
        <translation>เท็จ</translation>
    </message>
    <message>
        <source>stays %1</source>
        <translation>คงค่า %1</translation>
    </message>
    <message>
        <source>Stencil fails</source>
        <translation>สเตนซิลไม่ผ่าน</translation>
    </message>
    <message>
        <source>Depth fails</source>
        <translation>ความลึกไม่ผ่าน</translation>
    </message>
    <message>
        <source>Both pass</source>
        <translation>ผ่านทั้งคู่</translation>
    </message>
    <message>
        <source>The stored depth is within the bounds, so %1 goes on.</source>
        <translation>ความลึกที่เก็บไว้อยู่ในขอบเขต ดังนั้น %1 จึงไปต่อ</translation>
    </message>
    <message>
        <source>The stored depth is outside the bounds, so %1 stops here.</source>
        <translation>ความลึกที่เก็บไว้อยู่นอกขอบเขต ดังนั้น %1 จึงหยุดตรงนี้</translation>
    </message>
    <message>
        <source>Does %1 pass the depth bounds test?</source>
        <translation>%1 ผ่านการทดสอบขอบเขตความลึกหรือไม่</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>ขอบเขตล่าง</translation>
    </message>
    <message>
        <source>stored depth</source>
        <translation>ความลึกที่เก็บไว้</translation>
    </message>
    <message>
        <source>upper bound</source>
        <translation>ขอบเขตบน</translation>
    </message>
    <message>
        <source>stored %1</source>
        <translation>เก็บไว้ %1</translation>
    </message>
    <message>
        <source>bounds</source>
        <translation>ขอบเขต</translation>
    </message>
    <message>
        <source>This test looks only at the depth already stored. A sample that fails it gets no stencil operation.</source>
        <translation>การทดสอบนี้ดูเฉพาะความลึกที่เก็บไว้แล้ว แซมเปิลที่ไม่ผ่านจะไม่มีการดำเนินการสเตนซิล</translation>
    </message>
    <message>
        <source>Does %1 pass the stencil test?</source>
        <translation>%1 ผ่านการทดสอบสเตนซิลหรือไม่</translation>
    </message>
    <message>
        <source>The stencil test lets every fragment through, so %1 goes on.</source>
        <translation>การทดสอบสเตนซิลให้ทุกแฟรกเมนต์ผ่าน ดังนั้น %1 จึงไปต่อ</translation>
    </message>
    <message>
        <source>The reference passes the test against the stored value, so %1 goes on.</source>
        <translation>ค่าอ้างอิงเทียบกับค่าที่เก็บไว้แล้วผ่าน ดังนั้น %1 จึงไปต่อ</translation>
    </message>
    <message>
        <source>The reference fails the test against the stored value, so %1 stops here.</source>
        <translation>ค่าอ้างอิงเทียบกับค่าที่เก็บไว้แล้วไม่ผ่าน ดังนั้น %1 จึงหยุดตรงนี้</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>ค่าอ้างอิง</translation>
    </message>
    <message>
        <source>read mask</source>
        <translation>มาสก์การอ่าน</translation>
    </message>
    <message>
        <source>This is a back face, so the back face&apos;s function and operations apply.</source>
        <translation>นี่คือด้านหลัง จึงใช้ฟังก์ชันและการดำเนินการของด้านหลัง</translation>
    </message>
    <message>
        <source>Which depth does %1 bring to the test?</source>
        <translation>%1 นำความลึกค่าใดมาทดสอบ</translation>
    </message>
    <message>
        <source>Before it is compared, the depth of %1 is rounded to what the buffer can hold.</source>
        <translation>ก่อนเปรียบเทียบ ความลึกของ %1 ถูกปัดเป็นค่าที่บัฟเฟอร์เก็บได้</translation>
    </message>
    <message>
        <source>The shader of %1 writes its own depth, in place of the triangle&apos;s.</source>
        <translation>เชดเดอร์ของ %1 เขียนค่าความลึกเอง แทนความลึกของสามเหลี่ยม</translation>
    </message>
    <message>
        <source>from the vertices</source>
        <translation>จากจุดยอด</translation>
    </message>
    <message>
        <source>The viewport maps the depth of %1 into its own range.</source>
        <translation>วิวพอร์ตแปลงความลึกของ %1 ให้อยู่ในช่วงของวิวพอร์ต</translation>
    </message>
    <message>
        <source>viewport</source>
        <translation>วิวพอร์ต</translation>
    </message>
    <message>
        <source>The depth bias shifts %1 before the test.</source>
        <translation>ไบแอสความลึกเลื่อน %1 ก่อนการทดสอบ</translation>
    </message>
    <message>
        <source>bias</source>
        <translation>ไบแอส</translation>
    </message>
    <message>
        <source>The bias counts the smallest steps of the depth format, plus a share of the triangle&apos;s slope.</source>
        <translation>ไบแอสนับเป็นขั้นที่เล็กที่สุดของฟอร์แมตความลึก บวกกับส่วนหนึ่งของความชันของสามเหลี่ยม</translation>
    </message>
    <message>
        <source>The depth of %1 is outside the viewport&apos;s range, so it is clamped.</source>
        <translation>ความลึกของ %1 อยู่นอกช่วงของวิวพอร์ต จึงถูกจำกัดช่วงค่า</translation>
    </message>
    <message>
        <source>clamp</source>
        <translation>จำกัดช่วง</translation>
    </message>
    <message>
        <source>round to %1 bits</source>
        <translation>ปัดเป็น %1 บิต</translation>
    </message>
    <message>
        <source>Does %1 pass the depth test?</source>
        <translation>%1 ผ่านการทดสอบความลึกหรือไม่</translation>
    </message>
    <message>
        <source>%1 ties with the stored depth, and a tie passes %2.</source>
        <translation>%1 ลึกเท่ากับค่าที่เก็บไว้ และค่าที่เท่ากันผ่าน %2</translation>
    </message>
    <message>
        <source>%1 ties with the stored depth, and a tie fails %2.</source>
        <translation>%1 ลึกเท่ากับค่าที่เก็บไว้ และค่าที่เท่ากันไม่ผ่าน %2</translation>
    </message>
    <message>
        <source>%1 is nearer than the stored depth, so it passes.</source>
        <translation>%1 อยู่ใกล้กว่าความลึกที่เก็บไว้ จึงผ่าน</translation>
    </message>
    <message>
        <source>%1 lies behind the stored depth, so it is hidden.</source>
        <translation>%1 อยู่หลังความลึกที่เก็บไว้ จึงถูกบัง</translation>
    </message>
    <message>
        <source>Under %2, the depth of %1 passes.</source>
        <translation>เมื่อใช้ %2 ความลึกของ %1 ผ่าน</translation>
    </message>
    <message>
        <source>Under %2, the depth of %1 fails, so it stops here.</source>
        <translation>เมื่อใช้ %2 ความลึกของ %1 ไม่ผ่าน จึงหยุดตรงนี้</translation>
    </message>
    <message>
        <source>fragment&apos;s depth</source>
        <translation>ความลึกแฟรกเมนต์</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>รหัส %1</translation>
    </message>
    <message>
        <source>What does %1 leave in the stencil buffer?</source>
        <translation>หลัง %1 บัฟเฟอร์สเตนซิลเก็บค่าเท่าใด</translation>
    </message>
    <message>
        <source>%1 passed both tests, so the stencil operation is %2.</source>
        <translation>%1 ผ่านทั้งสองการทดสอบ การดำเนินการสเตนซิลจึงเป็น %2</translation>
    </message>
    <message>
        <source>%1 failed the depth test, yet its stencil operation still runs: %2.</source>
        <translation>%1 ไม่ผ่านการทดสอบความลึก แต่ยังมีการดำเนินการสเตนซิล: %2</translation>
    </message>
    <message>
        <source>%1 failed the stencil test, yet its stencil operation still runs: %2.</source>
        <translation>%1 ไม่ผ่านการทดสอบสเตนซิล แต่ยังมีการดำเนินการสเตนซิล: %2</translation>
    </message>
    <message>
        <source>operation&apos;s result</source>
        <translation>ผลการดำเนินการ</translation>
    </message>
    <message>
        <source>write mask</source>
        <translation>มาสก์การเขียน</translation>
    </message>
    <message>
        <source>The stencil view is read-only, so nothing is written.</source>
        <translation>วิวสเตนซิลเป็นแบบอ่านอย่างเดียว จึงไม่เขียนอะไร</translation>
    </message>
    <message>
        <source>Only the bits set in the write mask take the new value. The others stay as they were.</source>
        <translation>เฉพาะบิตที่เป็น 1 ในมาสก์การเขียนจะได้ค่าใหม่ บิตอื่นคงค่าเดิม</translation>
    </message>
    <message>
        <source>new value</source>
        <translation>ค่าใหม่</translation>
    </message>
    <message>
        <source>stencil</source>
        <translation>สเตนซิล</translation>
    </message>
    <message>
        <source>When all is drawn, pixel %1 holds these values.</source>
        <translation>เมื่อวาดครบแล้ว พิกเซล %1 เก็บค่าเหล่านี้</translation>
    </message>
    <message>
        <source>Before anything is drawn, pixel %1 holds these values.</source>
        <translation>ก่อนเริ่มวาด พิกเซล %1 เก็บค่าเหล่านี้</translation>
    </message>
    <message>
        <source>There is no fragment yet. Add one to see what happens to the pixel.</source>
        <translation>ยังไม่มีแฟรกเมนต์ ลองเพิ่มสักตัว แล้วดูว่าเกิดอะไรกับพิกเซล</translation>
    </message>
    <message>
        <source>Each fragment now meets the tests in turn, and may change these values.</source>
        <translation>จากนี้แฟรกเมนต์จะเข้ารับการทดสอบทีละตัว และอาจเปลี่ยนค่าเหล่านี้</translation>
    </message>
    <message>
        <source>The shader has no output for target %1, so that target is left alone.</source>
        <translation>เชดเดอร์ไม่มีเอาต์พุตสำหรับทาร์เก็ต %1 ทาร์เก็ตนั้นจึงไม่เปลี่ยน</translation>
    </message>
    <message>
        <source>The write mask is empty, so the colour stays as it was.</source>
        <translation>มาสก์การเขียนว่างเปล่า สีจึงคงเดิม</translation>
    </message>
    <message>
        <source>The write mask lets only these channels change: %1.</source>
        <translation>มาสก์การเขียนให้เปลี่ยนได้เฉพาะช่องเหล่านี้: %1</translation>
    </message>
    <message>
        <source>No depth buffer is bound, so the depth and stencil tests count as passed.</source>
        <translation>ไม่ได้ผูกบัฟเฟอร์ความลึก จึงถือว่าผ่านทั้งการทดสอบความลึกและสเตนซิล</translation>
    </message>
    <message>
        <source>The depth test is off, and that stops depth writes too.</source>
        <translation>การทดสอบความลึกปิดอยู่ ซึ่งหยุดการเขียนค่าความลึกด้วย</translation>
    </message>
    <message>
        <source>The depth view is read-only, so the stored depth stays.</source>
        <translation>วิวความลึกเป็นแบบอ่านอย่างเดียว ความลึกที่เก็บไว้จึงคงเดิม</translation>
    </message>
    <message>
        <source>Depth writes are off, so the stored depth stays.</source>
        <translation>การเขียนค่าความลึกปิดอยู่ ความลึกที่เก็บไว้จึงคงเดิม</translation>
    </message>
    <message>
        <source>Blending is off, so alpha is only stored. It does not make the fragment see-through.</source>
        <translation>การผสมสีปิดอยู่ อัลฟาจึงแค่ถูกเก็บไว้ ไม่ได้ทำให้มองทะลุแฟรกเมนต์ได้</translation>
    </message>
    <message>
        <source>Depth is written whatever the alpha is, so a see-through fragment can hide later ones.</source>
        <translation>ความลึกถูกเขียนไม่ว่าอัลฟาจะเป็นเท่าใด แฟรกเมนต์ที่มองทะลุได้จึงบังตัวที่มาทีหลังได้</translation>
    </message>
    <message>
        <source>What does the pixel hold after %1?</source>
        <translation>หลัง %1 พิกเซลเก็บค่าอะไร</translation>
    </message>
    <message>
        <source>%1 survived, so the pixel stores the new colour and its depth.</source>
        <translation>%1 ผ่าน พิกเซลจึงเก็บสีใหม่และความลึกของแฟรกเมนต์</translation>
    </message>
    <message>
        <source>%1 survived, so the pixel stores the new colour.</source>
        <translation>%1 ผ่าน พิกเซลจึงเก็บสีใหม่</translation>
    </message>
    <message>
        <source>%1 survived, and stores its depth but no colour.</source>
        <translation>%1 ผ่าน และเขียนความลึก แต่ไม่เขียนสี</translation>
    </message>
    <message>
        <source>%1 survived, but stores neither colour nor depth.</source>
        <translation>%1 ผ่าน แต่ไม่เขียนทั้งสีและความลึก</translation>
    </message>
    <message>
        <source>before</source>
        <translation>ก่อน</translation>
    </message>
    <message>
        <source>after</source>
        <translation>หลัง</translation>
    </message>
    <message>
        <source>target %1</source>
        <translation>ทาร์เก็ต %1</translation>
    </message>
    <message>
        <source>To be shown, the pixel is resolved: it becomes the mean of its %1 samples.</source>
        <translation>ก่อนแสดงผล พิกเซลจะถูก Resolve เป็นค่าเฉลี่ยของทั้ง %1 แซมเปิล</translation>
    </message>
    <message>
        <source>Which colour does the screen show for this pixel?</source>
        <translation>จอแสดงพิกเซลนี้เป็นสีอะไร</translation>
    </message>
    <message>
        <source>The mean is taken in linear light, and then encoded again.</source>
        <translation>หาค่าเฉลี่ยในแบบแสงเชิงเส้น แล้วเข้ารหัสอีกครั้ง</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>เริ่ม</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>ครอบคลุม</translation>
    </message>
    <message>
        <source>Bounds</source>
        <extracomment>Short for the depth bounds test.</extracomment>
        <translation>ขอบเขต</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>สเตนซิล</translation>
    </message>
    <message>
        <source>Depth value</source>
        <translation>ค่าความลึก</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>ความลึก</translation>
    </message>
    <message>
        <source>Blend inputs</source>
        <translation>อินพุตผสมสี</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>ผสมสี</translation>
    </message>
    <message>
        <source>Logic op</source>
        <translation>ตรรกะ</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>แปลงค่า</translation>
    </message>
    <message>
        <source>Stencil operation</source>
        <translation>ดำเนินการสเตนซิล</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>เขียน</translation>
    </message>
    <message>
        <source>Resolve</source>
        <extracomment>Averaging a pixel&apos;s samples; not &quot;solve&quot;.</extracomment>
        <translation>Resolve</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>ใช้ไม่ได้</translation>
    </message>
    <message>
        <source>misses</source>
        <extracomment>The fragment does not cover the pixel.</extracomment>
        <translation>ไม่โดน</translation>
    </message>
    <message>
        <source>clipped</source>
        <translation>ถูกคลิป</translation>
    </message>
    <message>
        <source>culled</source>
        <translation>คัดทิ้ง</translation>
    </message>
    <message>
        <source>scissor</source>
        <translation>Scissor</translation>
    </message>
    <message>
        <source>masked</source>
        <translation>ติดมาสก์</translation>
    </message>
    <message>
        <source>written</source>
        <translation>เขียนแล้ว</translation>
    </message>
    <message>
        <source>outside the bounds</source>
        <translation>นอกขอบเขต</translation>
    </message>
    <message>
        <source>stencil: %1</source>
        <extracomment>%1 is a failed comparison, such as &quot;1 &gt; 2 is false&quot;.</extracomment>
        <translation>สเตนซิล: %1</translation>
    </message>
    <message>
        <source>blended</source>
        <translation>ผสมแล้ว</translation>
    </message>
    <message>
        <source>invalid state</source>
        <translation>สถานะใช้ไม่ได้</translation>
    </message>
    <message>
        <source>not covered</source>
        <translation>ไม่ครอบคลุม</translation>
    </message>
    <message>
        <source>outside the scissor</source>
        <translation>นอกกรอบ Scissor</translation>
    </message>
    <message>
        <source>discarded</source>
        <translation>ถูกทิ้ง</translation>
    </message>
    <message>
        <source>%1 of %2 samples</source>
        <translation>%1 จาก %2 แซมเปิล</translation>
    </message>
    <message>
        <source>stencil only</source>
        <translation>เฉพาะสเตนซิล</translation>
    </message>
    <message>
        <source>off</source>
        <extracomment>A stage that is switched off.</extracomment>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>not reached</source>
        <translation>มาไม่ถึง</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>อยู่ในช่วง</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>อยู่นอกช่วง</translation>
    </message>
</context>
<context>
    <name>TopBar</name>
    <message>
        <source>Lessons</source>
        <extracomment>The app&apos;s pages. &quot;Practice&quot; is where a student answers questions.</extracomment>
        <translation>บทเรียน</translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation>โต๊ะทดลอง</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>แบบฝึกหัด</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>แกลเลอรี</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>เลิกทำ</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>ทำซ้ำ</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>ฉาก</translation>
    </message>
    <message>
        <source>Size, samples, formats and clear values</source>
        <translation>ขนาด แซมเปิล ฟอร์แมต และค่าเคลียร์</translation>
    </message>
    <message>
        <source>Present</source>
        <extracomment>A verb: start presenter mode.</extracomment>
        <translation>นำเสนอ</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>ภาษา</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>เมนู</translation>
    </message>
</context>
<context>
    <name>TopicList</name>
    <message>
        <source>Guided</source>
        <extracomment>A way to practise, in which the app chooses the questions.</extracomment>
        <translation>ตามแนะนำ</translation>
    </message>
    <message>
        <source>Follows the course, and returns to what you get wrong</source>
        <translation>ไล่ตามหลักสูตร และวนกลับมาเรื่องที่คุณตอบผิด</translation>
    </message>
    <message>
        <source>Mixed</source>
        <extracomment>A way to practise: questions from all topics.</extracomment>
        <translation>คละ</translation>
    </message>
    <message>
        <source>Every topic, as in an exam</source>
        <translation>ทุกหัวข้อ เหมือนในข้อสอบ</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>ระดับ</translation>
    </message>
    <message>
        <source>Auto</source>
        <extracomment>The level of difficulty is chosen automatically.</extracomment>
        <translation>ออโต้</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>หัวข้อ</translation>
    </message>
    <message>
        <source>Slips to put right</source>
        <extracomment>Mistakes that the student has made and should practise again.</extracomment>
        <translation>จุดที่พลาดและควรแก้</translation>
    </message>
    <message>
        <source>Reset progress</source>
        <translation>ล้างความคืบหน้า</translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Welcome. Below, four fragments become one pixel. Where would you like to begin?</source>
        <translation>ยินดีต้อนรับ ด้านล่างคือสี่แฟรกเมนต์ที่รวมเป็นหนึ่งพิกเซล อยากเริ่มตรงไหนดี</translation>
    </message>
    <message>
        <source>Start the first lesson</source>
        <translation>เริ่มบทเรียนแรก</translation>
    </message>
    <message>
        <source>Step through this practice</source>
        <extracomment>The lecture&apos;s exercise with four fragments, which the window is showing.</extracomment>
        <translation>ดูโจทย์นี้ทีละขั้น</translation>
    </message>
    <message>
        <source>See the gallery</source>
        <translation>ดูแกลเลอรี</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
</context>
<context>
    <name>WhatIf</name>
    <message>
        <source>Depth function</source>
        <translation>ฟังก์ชันความลึก</translation>
    </message>
    <message>
        <source>Depth write</source>
        <translation>เขียนค่าความลึก</translation>
    </message>
    <message>
        <source>Depth test</source>
        <translation>ทดสอบความลึก</translation>
    </message>
    <message>
        <source>Stencil function</source>
        <translation>ฟังก์ชันสเตนซิล</translation>
    </message>
    <message>
        <source>Stencil reference</source>
        <translation>ค่าอ้างอิงสเตนซิล</translation>
    </message>
    <message>
        <source>On pass</source>
        <translation>เมื่อผ่าน</translation>
    </message>
    <message>
        <source>On stencil fail</source>
        <translation>เมื่อสเตนซิลไม่ผ่าน</translation>
    </message>
    <message>
        <source>On depth fail</source>
        <translation>เมื่อความลึกไม่ผ่าน</translation>
    </message>
    <message>
        <source>Stencil test</source>
        <translation>ทดสอบสเตนซิล</translation>
    </message>
    <message>
        <source>Source factor</source>
        <translation>ตัวคูณต้นทาง</translation>
    </message>
    <message>
        <source>Destination factor</source>
        <translation>ตัวคูณปลายทาง</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>การดำเนินการ</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>การผสมสี</translation>
    </message>
</context>
<context>
    <name>WhatIfPanel</name>
    <message>
        <source>All draws (A)</source>
        <extracomment>A is a key.</extracomment>
        <translation>ทุกคำสั่งวาด (A)</translation>
    </message>
    <message>
        <source>There is no draw to change.</source>
        <translation>ไม่มีคำสั่งวาดให้เปลี่ยน</translation>
    </message>
    <message>
        <source>Changes all draws. ↑ ↓ pick a setting, and ← → or a digit its value. Moving on drops the change.</source>
        <translation>เปลี่ยนทุกคำสั่งวาด ↑ ↓ เลือกการตั้งค่า ส่วน ← → หรือตัวเลขเลือกค่า เมื่อไปต่อ ค่าจะกลับเป็นเดิม</translation>
    </message>
    <message>
        <source>Changes only %1. ↑ ↓ pick a setting, and ← → or a digit its value. Moving on drops the change.</source>
        <extracomment>%1 is a draw&apos;s name.</extracomment>
        <translation>เปลี่ยนเฉพาะ %1 ↑ ↓ เลือกการตั้งค่า ส่วน ← → หรือตัวเลขเลือกค่า เมื่อไปต่อ ค่าจะกลับเป็นเดิม</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>draw %1</source>
        <extracomment>The name of a draw that has none. %1 is its number, from 1.</extracomment>
        <translation>คำสั่งวาด %1</translation>
    </message>
    <message>
        <source>No blending</source>
        <translation>ไม่ผสมสี</translation>
    </message>
    <message>
        <source>Alpha blend</source>
        <translation>ผสมด้วยอัลฟา</translation>
    </message>
    <message>
        <source>Premultiplied alpha</source>
        <translation>อัลฟาแบบคูณล่วงหน้า</translation>
    </message>
    <message>
        <source>Additive</source>
        <translation>บวกแสง</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>คูณ</translation>
    </message>
    <message>
        <source>Screen</source>
        <extracomment>The blend mode that image editors call Screen.</extracomment>
        <translation>สกรีน</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>ลบ</translation>
    </message>
    <message>
        <source>Darken</source>
        <translation>เลือกค่ามืด</translation>
    </message>
    <message>
        <source>Lighten</source>
        <translation>เลือกค่าสว่าง</translation>
    </message>
    <message>
        <source>Keep destination</source>
        <translation>คงค่าปลายทาง</translation>
    </message>
    <message>
        <source>Test and write</source>
        <translation>ทดสอบและเขียน</translation>
    </message>
    <message>
        <source>Test only</source>
        <translation>ทดสอบเท่านั้น</translation>
    </message>
    <message>
        <source>Always write</source>
        <translation>เขียนเสมอ</translation>
    </message>
    <message>
        <source>Larger wins</source>
        <translation>ค่ามากชนะ</translation>
    </message>
    <message>
        <source>No depth test</source>
        <translation>ไม่ทดสอบความลึก</translation>
    </message>
    <message>
        <source>No stencil test</source>
        <translation>ไม่ทดสอบสเตนซิล</translation>
    </message>
    <message>
        <source>Mark with 1</source>
        <translation>ทำเครื่องหมาย 1</translation>
    </message>
    <message>
        <source>Only where 1</source>
        <translation>เฉพาะที่เป็น 1</translation>
    </message>
    <message>
        <source>Except where 1</source>
        <translation>ยกเว้นที่เป็น 1</translation>
    </message>
    <message>
        <source>Count layers</source>
        <translation>นับชั้น</translation>
    </message>
    <message>
        <source>Once per pixel</source>
        <translation>พิกเซลละครั้ง</translation>
    </message>
</context>
<context>
    <name>WorkbenchPage</name>
    <message>
        <source>Close</source>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>Hide results</source>
        <translation>ซ่อนผลลัพธ์</translation>
    </message>
</context>
<context>
    <name>fragstack::AnswerModel</name>
    <message>
        <source>Choose an answer for %1.</source>
        <extracomment>%1 is a fragment&apos;s or a setting&apos;s name.</extracomment>
        <translation>เลือกคำตอบสำหรับ %1</translation>
    </message>
    <message>
        <source>Type a number for %1.</source>
        <extracomment>%1 is a field&apos;s label, such as G.</extracomment>
        <translation>พิมพ์ตัวเลขสำหรับ %1</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write it like 0.25, 1/4 or 25%.</source>
        <translation>“%1” ไม่ใช่ตัวเลข ให้เขียนแบบ 0.25, 1/4 หรือ 25%</translation>
    </message>
    <message>
        <source>Here is the answer</source>
        <translation>นี่คือเฉลย</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>Said of an answer: it is correct.</extracomment>
        <translation>ถูกต้อง</translation>
    </message>
    <message>
        <source>Not quite</source>
        <translation>ยังไม่ถูก</translation>
    </message>
    <message>
        <source>Not quite. %1.</source>
        <extracomment>%1 is the rule that the student missed, such as &quot;Alpha has its own equation&quot;.</extracomment>
        <translation>ยังไม่ถูก: %1</translation>
    </message>
    <message>
        <source>One answer that works:</source>
        <extracomment>An order or some settings follow on the next line.</extracomment>
        <translation>คำตอบหนึ่งที่ใช้ได้:</translation>
    </message>
    <message>
        <source>depth %1, alpha %2</source>
        <translation>ความลึก %1 อัลฟา %2</translation>
    </message>
    <message>
        <source>state %1</source>
        <extracomment>%1 is a letter.</extracomment>
        <translation>สถานะ %1</translation>
    </message>
</context>
<context>
    <name>fragstack::App</name>
    <message>
        <source>Copied</source>
        <translation>คัดลอกแล้ว</translation>
    </message>
    <message>
        <source>The picture is copied</source>
        <translation>คัดลอกภาพแล้ว</translation>
    </message>
    <message>
        <source>The picture was not saved</source>
        <translation>บันทึกภาพไม่สำเร็จ</translation>
    </message>
</context>
<context>
    <name>fragstack::CompareModel</name>
    <message>
        <source>As it was</source>
        <translation>แบบเดิม</translation>
    </message>
    <message>
        <source>In reverse order</source>
        <translation>ลำดับย้อนกลับ</translation>
    </message>
    <message>
        <source>Opaque first, then back to front</source>
        <translation>ทึบแสงก่อน แล้วจากหลังมาหน้า</translation>
    </message>
</context>
<context>
    <name>fragstack::ComputerCheckModel</name>
    <message>
        <source>Running built-in scenes on the GPU and the CPU: %1 of %2</source>
        <translation>กำลังรันฉากในตัวโปรแกรมบน GPU และ CPU: %1 จาก %2</translation>
    </message>
</context>
<context>
    <name>fragstack::ContactSheet</name>
    <message>
        <source>Source × %1, destination × %2</source>
        <translation>ต้นทาง × %1, ปลายทาง × %2</translation>
    </message>
</context>
<context>
    <name>fragstack::CourseModel</name>
    <message>
        <source>The lesson cannot be opened</source>
        <translation>เปิดบทเรียนไม่ได้</translation>
    </message>
    <message>
        <source>There is a problem with your saved progress</source>
        <translation>ความคืบหน้าที่บันทึกไว้มีปัญหา</translation>
    </message>
</context>
<context>
    <name>fragstack::ExportForm</name>
    <message>
        <source>The open scene</source>
        <translation>ฉากที่เปิดอยู่</translation>
    </message>
    <message>
        <source>“%1” is not a whole number from %2 to %3.</source>
        <translation>“%1” ไม่ใช่จำนวนเต็มตั้งแต่ %2 ถึง %3</translation>
    </message>
</context>
<context>
    <name>fragstack::ExportRun</name>
    <message>
        <source>The answer key would replace %1, which already exists.</source>
        <translation>เฉลยจะเขียนทับ %1 ซึ่งมีอยู่แล้ว</translation>
    </message>
    <message>
        <source>Saved as %1. In Moodle, open the question bank and choose Import.</source>
        <extracomment>%1 is a file&apos;s name. &quot;Question bank&quot; and &quot;Import&quot; are Moodle&apos;s own words.</extracomment>
        <translation>บันทึกเป็น %1 แล้ว ใน Moodle ให้เปิดคลังคำถาม (Question bank) แล้วเลือกนำเข้า (Import)</translation>
    </message>
    <message>
        <source>Saved as %1, with the answer key in %2.</source>
        <extracomment>%1 and %2 are files&apos; names.</extracomment>
        <translation>บันทึกเป็น %1 แล้ว เฉลยอยู่ใน %2</translation>
    </message>
    <message>
        <source>The export was cancelled, and no file was changed.</source>
        <translation>ยกเลิกการส่งออกแล้ว ไม่มีไฟล์ใดถูกเปลี่ยน</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>หน่วยความจำไม่พอสำหรับงานนี้</translation>
    </message>
</context>
<context>
    <name>fragstack::FragmentModel</name>
    <message>
        <source>now</source>
        <translation>ตอนนี้</translation>
    </message>
</context>
<context>
    <name>fragstack::FrameModel</name>
    <message>
        <source>GPU agrees</source>
        <translation>GPU ตรงกัน</translation>
    </message>
    <message>
        <source>GPU differs</source>
        <translation>GPU ไม่ตรง</translation>
    </message>
    <message>
        <source>Cannot be checked</source>
        <translation>ตรวจไม่ได้</translation>
    </message>
    <message>
        <source>CPU picture</source>
        <translation>ภาพจาก CPU</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>กำลังตรวจ</translation>
    </message>
    <message>
        <source>Read back from the GPU: %1</source>
        <translation>ค่าที่อ่านจาก GPU: %1</translation>
    </message>
    <message>
        <source>The picture is drawn by the CPU engine, so nothing has checked it.</source>
        <translation>ภาพนี้วาดด้วยเอนจิน CPU จึงยังไม่มีอะไรมาตรวจเทียบ</translation>
    </message>
    <message>
        <source>Drawn by %1.</source>
        <translation>วาดด้วย %1</translation>
    </message>
    <message>
        <source>The whole frame is still being checked.</source>
        <translation>ยังตรวจทั้งเฟรมไม่เสร็จ</translation>
    </message>
</context>
<context>
    <name>fragstack::HistoryModel</name>
    <message>
        <source>clear</source>
        <extracomment>The history&apos;s first row: the buffers as they were cleared.</extracomment>
        <translation>เคลียร์</translation>
    </message>
    <message>
        <source>Pixel (%1, %2), sample %3</source>
        <translation>พิกเซล (%1, %2) แซมเปิล %3</translation>
    </message>
    <message>
        <source>History of pixel (%1, %2)</source>
        <translation>ประวัติของพิกเซล (%1, %2)</translation>
    </message>
    <message>
        <source>Still to come, with their own values, by name</source>
        <translation>ที่ยังมาไม่ถึง พร้อมค่าของตัวเอง เรียงตามชื่อ</translation>
    </message>
    <message>
        <source>Draws that miss this pixel: %1</source>
        <translation>คำสั่งวาดที่ไม่โดนพิกเซลนี้: %1</translation>
    </message>
</context>
<context>
    <name>fragstack::LessonPlayer</name>
    <message>
        <source>This lesson has not been translated into your language. It is shown in: %1</source>
        <extracomment>%1 is a language&apos;s own name, such as English.</extracomment>
        <translation>บทเรียนนี้ยังไม่ได้แปลเป็นภาษาของคุณ จึงแสดงเป็น: %1</translation>
    </message>
    <message>
        <source>Quiz: %1 of %2 right</source>
        <translation>แบบทดสอบ: ถูก %1 จาก %2 ข้อ</translation>
    </message>
    <message>
        <source>Goal reached</source>
        <translation>บรรลุเป้าหมายแล้ว</translation>
    </message>
    <message>
        <source>Here is one solution</source>
        <translation>นี่คือเฉลยแบบหนึ่ง</translation>
    </message>
    <message>
        <source>That is right</source>
        <extracomment>The student&apos;s answer is correct.</extracomment>
        <translation>ถูกต้อง</translation>
    </message>
    <message>
        <source>The answer is %1</source>
        <extracomment>%1 is a number, or a colour&apos;s numbers.</extracomment>
        <translation>คำตอบคือ %1</translation>
    </message>
    <message>
        <source>Not quite</source>
        <extracomment>The student&apos;s answer is wrong.</extracomment>
        <translation>ยังไม่ถูก</translation>
    </message>
</context>
<context>
    <name>fragstack::PracticeModel</name>
    <message>
        <source>That is not a question&apos;s code. A code has eight letters and digits: check it for a typing slip.</source>
        <translation>นี่ไม่ใช่รหัสโจทย์ รหัสมีตัวอักษรและตัวเลขรวมแปดตัว ลองตรวจว่าพิมพ์ผิดหรือไม่</translation>
    </message>
    <message>
        <source>This code comes from a newer Fragstack.</source>
        <translation>รหัสนี้มาจาก Fragstack รุ่นใหม่กว่า</translation>
    </message>
    <message>
        <source>Right answers: %1 of %2</source>
        <translation>ตอบถูก %1 จาก %2 ข้อ</translation>
    </message>
</context>
<context>
    <name>fragstack::ProgressStore</name>
    <message>
        <source>Your progress is not being saved. %1</source>
        <extracomment>%1 is one or two sentences that give the reason.</extracomment>
        <translation>ความคืบหน้าของคุณไม่ได้ถูกบันทึก %1</translation>
    </message>
    <message>
        <source>Your progress file was damaged, so a new one has been started. The old one is kept as %1.</source>
        <extracomment>%1 is a file&apos;s name.</extracomment>
        <translation>ไฟล์ความคืบหน้าเสียหาย จึงเริ่มไฟล์ใหม่ ไฟล์เดิมเก็บไว้ในชื่อ %1</translation>
    </message>
    <message>
        <source>Your progress file comes from a newer Fragstack, so a new one has been started. The old one is kept as %1.</source>
        <extracomment>%1 is a file&apos;s name.</extracomment>
        <translation>ไฟล์ความคืบหน้ามาจาก Fragstack รุ่นใหม่กว่า จึงเริ่มไฟล์ใหม่ ไฟล์เดิมเก็บไว้ในชื่อ %1</translation>
    </message>
    <message>
        <source>Another copy of Fragstack is holding the file.</source>
        <translation>Fragstack ที่เปิดอยู่อีกตัวกำลังใช้ไฟล์นี้</translation>
    </message>
    <message>
        <source>%1 cannot be used: %2</source>
        <extracomment>%1 is a file&apos;s name, and %2 the system&apos;s reason.</extracomment>
        <translation>ใช้ %1 ไม่ได้: %2</translation>
    </message>
</context>
<context>
    <name>fragstack::SceneFiles</name>
    <message>
        <source>Saved as %1</source>
        <translation>บันทึกเป็น %1 แล้ว</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept for recovery. %1</source>
        <translation>เก็บงานที่ยังไม่ได้บันทึกไว้กู้คืนไม่ได้ %1</translation>
    </message>
    <message>
        <source>This scene could not be opened</source>
        <translation>เปิดฉากนี้ไม่ได้</translation>
    </message>
    <message>
        <source>The scene was not saved</source>
        <translation>บันทึกฉากไม่สำเร็จ</translation>
    </message>
    <message>
        <source>Another program has changed %1. Choose where to save your version.</source>
        <translation>โปรแกรมอื่นแก้ไข %1 ไปแล้ว โปรดเลือกที่บันทึกฉบับของคุณ</translation>
    </message>
</context>
<context>
    <name>fragstack::SettingsModel</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1” ไม่ใช่ตัวเลข</translation>
    </message>
</context>
<context>
    <name>fragstack::SideModel</name>
    <message>
        <source>stored depth %1</source>
        <translation>ความลึกที่เก็บไว้ %1</translation>
    </message>
    <message>
        <source>fails %1</source>
        <extracomment>Labels the depths that would fail the test. %1 is a function such as LESS.</extracomment>
        <translation>ไม่ผ่าน %1</translation>
    </message>
</context>
<context>
    <name>fragstack::StateModel</name>
    <message>
        <source>State</source>
        <translation>สถานะ</translation>
    </message>
    <message>
        <source>State of %1</source>
        <translation>สถานะของ %1</translation>
    </message>
    <message>
        <source>its own</source>
        <translation>เฉพาะตัว</translation>
    </message>
    <message>
        <source>“%1”, shared by %2</source>
        <extracomment>%1 is a state&apos;s name, and %2 the number of fragments that use it.</extracomment>
        <translation>“%1” ใช้ร่วม %2 ตัว</translation>
    </message>
    <message>
        <source>“%1”, not shared</source>
        <translation>“%1” ไม่ใช้ร่วม</translation>
    </message>
    <message>
        <source>A state needs a name that no other state has.</source>
        <translation>สถานะต้องมีชื่อที่ไม่ซ้ำกับสถานะอื่น</translation>
    </message>
</context>
<context>
    <name>fragstack::StepPictures</name>
    <message>
        <source>Saved as %1 to %2</source>
        <extracomment>The names of the first and the last of several files.</extracomment>
        <translation>บันทึกเป็น %1 ถึง %2 แล้ว</translation>
    </message>
</context>
<context>
    <name>fragstack::StripModel</name>
    <message>
        <source>End</source>
        <extracomment>The last step, which shows what the pixel finally holds.</extracomment>
        <translation>จบ</translation>
    </message>
    <message>
        <source>%1 · step %2 of %3</source>
        <extracomment>%1 is a fragment&apos;s name, or &quot;Start&quot;.</extracomment>
        <translation>%1 · ขั้น %2 จาก %3</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>ขั้น %1 จาก %2</translation>
    </message>
</context>
<context>
    <name>fragstack::WhatIf</name>
    <message>
        <source>Off</source>
        <extracomment>The two values of a switch.</extracomment>
        <translation>ปิด</translation>
    </message>
    <message>
        <source>On</source>
        <translation>เปิด</translation>
    </message>
</context>
</TS>
