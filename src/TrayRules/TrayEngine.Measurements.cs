using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Sheets.Sections;
using TrayRules.Studies.Comparing;
using TrayRules.Studies.Fitting;
using TrayRules.Studies.Measuring;

namespace TrayRules;

// Holding methods against measurements, and fitting their coefficients.
public sealed partial class TrayEngine
{
    /// <summary>Holds a method against a file whose columns of measurements are headed "measured NAME".</summary>
    /// <param name="method">The rules.</param>
    /// <param name="caseFile">The workflow, and the values that the file does not give.</param>
    /// <param name="source">The file.</param>
    /// <param name="cancellation">Stops it before the next point.</param>
    /// <exception cref="TrayRulesException">The file cannot be read, or no point can be compared.</exception>
    public Validation Validate(
        Method method,
        CaseFile caseFile,
        SectionSource source,
        CancellationToken cancellation = default
    ) => Validator.Validate(ReadPoints(method, caseFile, source), cancellation).EnsureHasPoints();

    /// <summary>The same for several methods. Each takes the inputs, tables and overlays that are for it.</summary>
    /// <exception cref="TrayRulesException">
    /// No method knows one of the inputs, or one of the methods can be compared at no point.
    /// </exception>
    public IReadOnlyList<Validation> ValidateAll(
        IReadOnlyList<Method> methods,
        CaseFile caseFile,
        SectionSource source,
        CancellationToken cancellation = default
    )
    {
        var shared = new ComparedCase(caseFile, methods);
        shared.Validate();
        List<Validation> validations = [];
        foreach (var method in methods)
        {
            var own = MethodComparison.AttachmentsFor(method, methods, shared.For(method));
            validations.Add(Validate(method, own with { Map = shared.MapFor(method) }, source, cancellation));
        }
        return validations;
    }

    /// <summary>Finds constants and table cells by least squares. The method itself is not changed.</summary>
    /// <exception cref="TrayRulesException">
    /// The file cannot be read, no point can be compared, or a name is not that of a coefficient.
    /// </exception>
    public Fit Fit(
        Method method,
        CaseFile caseFile,
        SectionSource source,
        FitOptions options,
        CancellationToken cancellation = default
    )
    {
        method = Attach(method, caseFile);
        var varied = new VariedReader(method.Pack, options.Place).Read(options.Vary);
        return new Fitter(ReadPoints(method, caseFile, source), varied, options, cancellation).Fit();
    }

    /// <summary>Holds a method against the measurements that its pack carries.</summary>
    public IReadOnlyList<EvidenceResult> ExamineEvidence(Method method, CancellationToken cancellation = default) =>
        new EvidenceStudy(method, formats, cancellation).Run();

    private PointSet ReadPoints(Method method, CaseFile file, SectionSource source)
    {
        TrayRulesException.ThrowIfErrors(file.Faults);
        method = Attach(method, file);
        var sheet = new MeasuredSheet(method, file, source, formats);
        sheet.EnsureHasMeasurements();
        return new(method, file, sheet);
    }
}
