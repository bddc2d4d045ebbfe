namespace CellFormation.Packaging;

/// <summary>Says why no archive can be made, and what to do about it.</summary>
internal sealed class PackagingException(string message) : Exception(message);
