using VoRuntime.RDD;

namespace VoRuntime.Data.Areas;

/// <summary>A work area as programs see it.</summary>
internal sealed class AreaRdd(WorkAreas areas, WorkArea area) : IRdd
{
    public string Alias => area.Alias;

    public uint Area => area.Number;

    public string Driver => area.Driver.Name;

    public bool BoF => area.Bof;

    public bool EoF => area.Eof;

    public bool Deleted => IsOpen && area.IsDeleted;

    public bool Found
    {
        get => area.Found;
        set => area.Found = value;
    }

    public bool Exclusive => !Shared;

    public bool Shared => area.Mode.Shared;

    public int FieldCount => area.Fields.Length;

    public string FilterText => area.FilterText;

    public uint RecCount => IsOpen ? area.Table.CurrentCount() : 0;

    public uint RecNo => area.RecNo;

    public object RecId => RecNo;

    private bool IsOpen => areas[area.Number] == area;

    public bool Close()
    {
        areas.CloseFromAnyThread(area);
        return true;
    }
}
