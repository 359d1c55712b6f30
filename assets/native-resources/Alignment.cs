namespace NativeResources
{
    using System;
    using System.Collections.Generic;
    using System.IO;
    using System.Linq;
    using System.Text;

    /// <summary>
    /// The C# compiler puts the first resource of a type right behind the names of that type, which may end between two
    /// DWORDs. A dialog or menu there is misread. One more name, of a resource that nothing uses, moves it into place.
    /// </summary>
    internal static class Alignment
    {
        private const int MenuType = 0x4FFFF, DialogType = 0x5FFFF;

        /// <summary>Takes and gives a .res file.</summary>
        public static byte[] Padded(byte[] resources)
        {
            var output = new BinaryWriter(new MemoryStream());
            output.Write(resources);
            foreach (var type in new[] { MenuType, DialogType })
            {
                // Each name is stored as its length and its characters, two bytes each.
                if (NamesOf(type, resources).Distinct().Sum(name => 1 + name.Length) % 2 == 0) continue;
                foreach (var value in new[] { 4, 36, type }) output.Write(value);
                output.Write(Encoding.Unicode.GetBytes("~~\0\0"));
                output.Write(new byte[16 + 4]);
            }
            return ((MemoryStream)output.BaseStream).ToArray();
        }

        private static IEnumerable<string> NamesOf(int type, byte[] resources)
        {
            for (var at = 0; at < resources.Length;)
            {
                var (size, headerSize) = (BitConverter.ToInt32(resources, at), BitConverter.ToInt32(resources, at + 4));
                if (BitConverter.ToInt32(resources, at + 8) == type && BitConverter.ToUInt16(resources, at + 12) != 0xFFFF)
                    yield return Encoding.Unicode.GetString(resources, at + 12, headerSize - 12).Split('\0')[0];
                at = (at + headerSize + size + 3) & ~3;
            }
        }
    }
}
