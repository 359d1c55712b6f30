namespace NativeResources
{
    using System;
    using System.IO;
    using System.Text;

    /// <summary>In a dialog, rc.exe gives Windows' own control classes by number. This does it for the other compilers.</summary>
    internal sealed class ControlClasses
    {
        private const int DialogType = 0x5FFFF, FirstNumber = 0x80, HasFont = 0x40;
        private static readonly string[] Names = { "BUTTON", "EDIT", "STATIC", "LISTBOX", "SCROLLBAR", "COMBOBOX" };

        private readonly byte[] input;
        private readonly MemoryStream output = new MemoryStream();
        private int at;

        private ControlClasses(byte[] input) => this.input = input;

        /// <summary>Takes and gives a .res file.</summary>
        public static byte[] Numbered(byte[] resources)
        {
            var file = new ControlClasses(resources);
            while (file.at < resources.Length) file.CopyResource();
            return file.output.ToArray();
        }

        private int Word(int offset = 0) => BitConverter.ToUInt16(input, at + offset);

        private int Long(int offset = 0) => BitConverter.ToInt32(input, at + offset);

        private void CopyResource()
        {
            var (start, size, headerSize, type) = ((int)output.Length, Long(), Long(4), Long(8));
            var end = at + headerSize + size;
            Copy(headerSize);
            if (type == DialogType) CopyDialog();
            Copy(end - at);
            BitConverter.GetBytes((int)output.Length - start - headerSize).CopyTo(output.GetBuffer(), start);
            Align();
        }

        private void CopyDialog()
        {
            var isExtended = Word(2) == 0xFFFF;
            var (style, count) = isExtended ? (Long(12), Word(16)) : (Long(), Word(8));
            Copy(isExtended ? 26 : 18);
            for (var menuClassAndTitle = 0; menuClassAndTitle < 3; menuClassAndTitle++) Copy(NameSize());
            if ((style & HasFont) != 0)
            {
                Copy(isExtended ? 6 : 2);
                Copy(NameSize());
            }
            for (; count > 0; count--)
            {
                Align();
                Copy(isExtended ? 24 : 18);
                CopyClass();
                Copy(NameSize());
                Copy(2 + Word());
            }
        }

        private void CopyClass()
        {
            var size = NameSize();
            var index = Array.IndexOf(Names, Encoding.Unicode.GetString(input, at, size - 2).ToUpperInvariant());
            if (index < 0) output.Write(input, at, size);
            else output.Write(new byte[] { 0xFF, 0xFF, (byte)(FirstNumber + index), 0 }, 0, 4);
            at += size;
        }

        /// <summary>Of a number, or a text with its terminator.</summary>
        private int NameSize()
        {
            if (Word() == 0xFFFF) return 4;
            var size = 0;
            while (Word(size) != 0) size += 2;
            return size + 2;
        }

        private void Copy(int size)
        {
            output.Write(input, at, size);
            at += size;
        }

        private void Align()
        {
            at = (at + 3) & ~3;
            while (output.Length % 4 != 0) output.WriteByte(0);
        }
    }
}
