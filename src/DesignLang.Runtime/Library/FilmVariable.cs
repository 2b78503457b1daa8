namespace DesignLang.Runtime.Library;

/// <summary>The columns of <see cref="FilmTable"/>, in order.</summary>
internal enum FilmVariable
{
    Sommerfeld,
    Attitude,
    Friction,
    Flow,
    SideFlow,
    Pressure,
}
