BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('v3.2.0.a');
CREATE TABLE studies (
	study_id INTEGER NOT NULL, 
	study_name VARCHAR(512) NOT NULL, 
	PRIMARY KEY (study_id)
);
INSERT INTO "studies" VALUES(1,'v1');
CREATE TABLE study_directions (
	study_direction_id INTEGER NOT NULL, 
	direction VARCHAR(8) NOT NULL, 
	study_id INTEGER NOT NULL, 
	objective INTEGER NOT NULL, 
	PRIMARY KEY (study_direction_id), 
	UNIQUE (study_id, objective), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "study_directions" VALUES(1,'MINIMIZE',1,0);
CREATE TABLE study_system_attributes (
	study_system_attribute_id INTEGER NOT NULL, 
	study_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (study_system_attribute_id), 
	UNIQUE (study_id, "key"), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
CREATE TABLE study_user_attributes (
	study_user_attribute_id INTEGER NOT NULL, 
	study_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (study_user_attribute_id), 
	UNIQUE (study_id, "key"), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "study_user_attributes" VALUES(1,1,'arptune.outcome','{"limits": {"max_runs": null, "trials": 2, "timeout": null}, "race": {"finalists": [{"trial": 0, "runs": 2, "score": 3.8486532247606418, "difference": 0.0, "failure": ""}, {"trial": 1, "runs": 2, "score": 4.99232776206282, "difference": 1.1436745373021786, "failure": ""}], "winner": 0, "challenger": 1, "p_value": 0.75, "runs_used": 4}, "test": {"verdict": "no-difference", "sentence": "Tuning made no difference: no challenger beat the defaults convincingly, so they stay.", "default": 0.21685276537523868, "tuned": 0.21685276537523868, "difference": 0.0, "interval": [0.0, 0.0], "default_runs": [{"objective": 232.25822783238098, "route": [1, 0, 4, 3, 2], "evaluations": 10, "improvements": [[1, 260.2872313950894], [3, 255.328513964132], [4, 238.20365474227827], [5, 232.25822783238098]], "instance": "synthetic:5_3", "seed": 1624710556, "seconds": 0.0007795390001774649, "greedy": 262.3579327142879, "delta_v_kms": 118.71537901396628, "days": 1703.1427322762204}, {"objective": 265.37401891738955, "route": [1, 0, 3, 4, 2], "evaluations": 10, "improvements": [[1, 281.8355143149555], [2, 265.37401891738955]], "instance": "synthetic:5_4", "seed": 1636548663, "seconds": 0.0006889719998071087, "greedy": 236.2037022133082, "delta_v_kms": 133.45915769790966, "days": 1978.7229182921985}, {"objective": 208.15560808122865, "route": [3, 0, 2, 1, 4], "evaluations": 10, "improvements": [[1, 239.86736907250986], [2, 225.68804925098524], [8, 215.00054839573298], [9, 208.15560808122865]], "instance": "synthetic:5_5", "seed": 2142829416, "seconds": 0.0008485580001433846, "greedy": 208.6277796013722, "delta_v_kms": 91.86265358967124, "days": 1744.3943173733614}], "tuned_runs": [{"objective": 232.25822783238098, "route": [1, 0, 4, 3, 2], "evaluations": 10, "improvements": [[1, 260.2872313950894], [3, 255.328513964132], [4, 238.20365474227827], [5, 232.25822783238098]], "instance": "synthetic:5_3", "seed": 1624710556, "seconds": 0.0007795390001774649, "greedy": 262.3579327142879, "delta_v_kms": 118.71537901396628, "days": 1703.1427322762204}, {"objective": 265.37401891738955, "route": [1, 0, 3, 4, 2], "evaluations": 10, "improvements": [[1, 281.8355143149555], [2, 265.37401891738955]], "instance": "synthetic:5_4", "seed": 1636548663, "seconds": 0.0006889719998071087, "greedy": 236.2037022133082, "delta_v_kms": 133.45915769790966, "days": 1978.7229182921985}, {"objective": 208.15560808122865, "route": [3, 0, 2, 1, 4], "evaluations": 10, "improvements": [[1, 239.86736907250986], [2, 225.68804925098524], [8, 215.00054839573298], [9, 208.15560808122865]], "instance": "synthetic:5_5", "seed": 2142829416, "seconds": 0.0008485580001433846, "greedy": 208.6277796013722, "delta_v_kms": 91.86265358967124, "days": 1744.3943173733614}]}, "ablation": [], "flights": [{"instance": "synthetic:5_3", "seed": 1624710556, "evaluation": {"route": [1, 0, 4, 3, 2], "objective": 232.25822783238098, "legs": [{"origin": "Earth", "target": "S1", "departure_mjd": 95739.0, "arrival_mjd": 95975.9505790722, "departure_date": "2121-01-01", "arrival_date": "2121-08-25", "wait_days": 0.0, "transit_days": 236.9505790721994, "departure_delta_v_kms": 7.759399730105434, "arrival_delta_v_kms": 10.32250080719777, "cost": 33.87860580878316}, {"origin": "S1", "target": "S0", "departure_mjd": 95975.9505790722, "arrival_mjd": 96234.71513839504, "departure_date": "2121-08-25", "arrival_date": "2122-05-11", "wait_days": 0.0, "transit_days": 258.7645593228361, "departure_delta_v_kms": 10.132643639875536, "arrival_delta_v_kms": 8.930462925279306, "cost": 36.314077186677245}, {"origin": "S0", "target": "S4", "departure_mjd": 96279.91984583299, "arrival_mjd": 96657.48035426697, "departure_date": "2122-06-25", "arrival_date": "2123-07-08", "wait_days": 45.20470743794983, "transit_days": 377.5605084339729, "departure_delta_v_kms": 18.539023810898637, "arrival_delta_v_kms": 15.899242846640057, "cost": 62.62261438233354}, {"origin": "S4", "target": "S3", "departure_mjd": 96657.48035426697, "arrival_mjd": 97245.61728706252, "departure_date": "2123-07-08", "arrival_date": "2125-02-15", "wait_days": 0.0, "transit_days": 588.1369327955401, "departure_delta_v_kms": 12.880641615545281, "arrival_delta_v_kms": 14.455848832088892, "cost": 66.54561930067018}, {"origin": "S3", "target": "S2", "departure_mjd": 97245.61728706252, "arrival_mjd": 97442.14273227623, "departure_date": "2125-02-15", "arrival_date": "2125-08-31", "wait_days": 0.0, "transit_days": 196.52544521372207, "departure_delta_v_kms": 11.665015308351213, "arrival_delta_v_kms": 8.130599497984154, "cost": 32.89731115391684}]}, "elements": [[59396.0, 2.260301792, 0.091438837, 15.012448795, 209.578332983, 33.886311207, 155.925698485], [59396.0, 2.619889246, 0.070629507, 12.228557865, 40.921927172, 140.842148578, 186.026465744], [59396.0, 2.5734029, 0.162054103, 12.285945056, 344.256211741, 102.31241895, 233.476994549], [59396.0, 2.867610556, 0.103373267, 0.134107516, 350.445698916, 107.424440286, 113.034960732], [59396.0, 3.092967731, 0.161713891, 7.698335313, 278.379723474, 10.924562758, 254.507434436]]}], "delta_v_disagreement_kms": 7.048583938740194e-12, "runs_used": 8, "extra_runs": 3, "evaluations": 110, "seconds": 2.6952742939997734, "finished": 1797734663.8191347}');
INSERT INTO "study_user_attributes" VALUES(2,1,'arptune','{"name": "v1", "uid": "3ce83ff327d249bbbfb0c727548bfdec", "meaning": {"solver": ["fat-rls"], "seed": 0, "tolerance": 0.0001, "engine": "native", "init": "random", "budget": 10, "sampler": "tpe", "pruner": "paired", "space.d_ini_ratio": "0.05 to 1.0", "space.beta": "1.0 to 10.0, log", "space.k_ratio": "0.0 to 1.0", "space.d_ini_exponent": "1.0", "racing.tasks_per_trial": 2, "racing.block_size": 6, "racing.threshold": 0.1, "racing.final_share": 0.5, "racing.finalists": 3, "defaults": {"d_ini_ratio": 0.5, "beta": 1.2, "k_ratio": 1.0, "d_ini_exponent": 1.0}, "enqueue": [], "train": ["synthetic:5_1", "synthetic:5_2"], "test": ["synthetic:5_3", "synthetic:5_4", "synthetic:5_5"], "test.repeats": 1, "orbits": {"synthetic:5_1": "c1f4b674a2e67922", "synthetic:5_2": "695a879da28df136", "synthetic:5_3": "05e849a26a1304cb", "synthetic:5_4": "efa0c898a0cc93df", "synthetic:5_5": "05565b82c68f0006"}}, "tasks_per_trial": 2, "test_was_chosen": false, "study_file": "format_version = 1\nname = \"v1\"\nsolver = \"fat-rls\"\nbudget = 10\ntrials = 2\n\n[train]\ninstances = [\"synthetic:5_1\", \"synthetic:5_2\"]\n\n[test]\ninstances = [\"synthetic:5_3\", \"synthetic:5_4\", \"synthetic:5_5\"]\nrepeats = 1\n\n[racing]\ntasks_per_trial = 2\n", "versions": {"arptune": "0.1.0", "python": "3.11.7", "numpy": "2.4.6", "scipy": "1.17.1", "numba": "0.68.1", "optuna": "5.1.0", "mlflow": "3.18.2", "scikit-learn": "1.9.1", "pykep": "3.0.1"}, "started": 1797734661.0556793, "format_version": 1, "trials": [], "outcome": null}');
INSERT INTO "study_user_attributes" VALUES(3,1,'arptune.stage.final race','{"key": "da658612a736c89d9ca3e0947007e102b7f63b2a2989422c5d7135943e94116e", "results": [{"objective": 245.58658296451688, "route": [0, 1, 3, 2, 4], "evaluations": 10, "improvements": [[1, 300.7695395447718], [3, 284.6056393417781], [4, 283.3971891524694], [6, 277.30688627954555], [7, 275.6875496751444], [8, 246.51398417345462], [9, 245.58658296451688]], "instance": "synthetic:5_1", "seed": 451917543, "seconds": 0.000562097000056383, "greedy": 222.30079267731128, "delta_v_kms": 119.3182834182683, "days": 1894.024493193729}, {"objective": 250.6713780886595, "route": [2, 3, 0, 4, 1], "evaluations": 10, "improvements": [[1, 300.7695395447718], [5, 250.6713780886595]], "instance": "synthetic:5_1", "seed": 451917543, "seconds": 0.0008465800001431489, "greedy": 222.30079267731128, "delta_v_kms": 147.27976722568428, "days": 1550.874162944629}]}');
INSERT INTO "study_user_attributes" VALUES(4,1,'arptune.stage.final race, last heat','{"key": "783ada1a557e386d3a3c77568c60099e50290addb08d5311d9cd67a0b9a6c7ef", "results": [{"objective": 228.23404014641642, "route": [3, 0, 1, 2, 4], "evaluations": 10, "improvements": [[1, 228.23404014641642]], "instance": "synthetic:5_2", "seed": 1298578418, "seconds": 0.000763792999805446, "greedy": 234.75457283105965, "delta_v_kms": 100.99286096475115, "days": 1908.6176877249789}, {"objective": 228.23404014641642, "route": [3, 0, 1, 2, 4], "evaluations": 10, "improvements": [[1, 228.23404014641642]], "instance": "synthetic:5_2", "seed": 1298578418, "seconds": 0.000553585000034218, "greedy": 234.75457283105965, "delta_v_kms": 100.99286096475115, "days": 1908.6176877249789}]}');
INSERT INTO "study_user_attributes" VALUES(5,1,'arptune.stage.verdict','{"key": "115a3955cbaefb4c86cd4024905b9f9eb174705d6319c8572d6051b5b5ba3c60", "results": [{"objective": 232.25822783238098, "route": [1, 0, 4, 3, 2], "evaluations": 10, "improvements": [[1, 260.2872313950894], [3, 255.328513964132], [4, 238.20365474227827], [5, 232.25822783238098]], "instance": "synthetic:5_3", "seed": 1624710556, "seconds": 0.0007795390001774649, "greedy": 262.3579327142879, "delta_v_kms": 118.71537901396628, "days": 1703.1427322762204}, {"objective": 265.37401891738955, "route": [1, 0, 3, 4, 2], "evaluations": 10, "improvements": [[1, 281.8355143149555], [2, 265.37401891738955]], "instance": "synthetic:5_4", "seed": 1636548663, "seconds": 0.0006889719998071087, "greedy": 236.2037022133082, "delta_v_kms": 133.45915769790966, "days": 1978.7229182921985}, {"objective": 208.15560808122865, "route": [3, 0, 2, 1, 4], "evaluations": 10, "improvements": [[1, 239.86736907250986], [2, 225.68804925098524], [8, 215.00054839573298], [9, 208.15560808122865]], "instance": "synthetic:5_5", "seed": 2142829416, "seconds": 0.0008485580001433846, "greedy": 208.6277796013722, "delta_v_kms": 91.86265358967124, "days": 1744.3943173733614}]}');
CREATE TABLE trial_heartbeats (
	trial_heartbeat_id INTEGER NOT NULL, 
	trial_id INTEGER NOT NULL, 
	heartbeat DATETIME NOT NULL, 
	PRIMARY KEY (trial_heartbeat_id), 
	UNIQUE (trial_id), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
CREATE TABLE trial_intermediate_values (
	trial_intermediate_value_id INTEGER NOT NULL, 
	trial_id INTEGER NOT NULL, 
	step INTEGER NOT NULL, 
	intermediate_value FLOAT, 
	intermediate_value_type VARCHAR(7) NOT NULL, 
	PRIMARY KEY (trial_intermediate_value_id), 
	UNIQUE (trial_id, step), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_intermediate_values" VALUES(1,1,2,-0.433627659554966,'FINITE');
INSERT INTO "trial_intermediate_values" VALUES(2,2,2,1.07625940569805713666e+01,'FINITE');
CREATE TABLE trial_params (
	param_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	param_name VARCHAR(512), 
	param_value FLOAT, 
	distribution_json TEXT, 
	PRIMARY KEY (param_id), 
	UNIQUE (trial_id, param_name), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_params" VALUES(1,1,'d_ini_ratio',0.5,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(2,1,'beta',1.2,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 1.0, "high": 10.0, "log": true}}');
INSERT INTO "trial_params" VALUES(3,1,'k_ratio',1.0,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(4,2,'d_ini_ratio',0.05,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(5,2,'beta',4.90121219819361897407e+00,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 1.0, "high": 10.0, "log": true}}');
INSERT INTO "trial_params" VALUES(6,2,'k_ratio',1.0,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
CREATE TABLE trial_system_attributes (
	trial_system_attribute_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (trial_system_attribute_id), 
	UNIQUE (trial_id, "key"), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
CREATE TABLE trial_user_attributes (
	trial_user_attribute_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (trial_user_attribute_id), 
	UNIQUE (trial_id, "key"), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_user_attributes" VALUES(1,1,'arptune','{"format_version": 1, "number": 0, "proposal": 0, "config": {"solver": "fat-rls", "params": {"d_ini_ratio": 0.5, "beta": 1.2, "k_ratio": 1.0, "d_ini_exponent": 1.0}, "init": "random", "budget": 10, "tolerance": 0.0001}, "state": "complete", "reason": "", "runs": [{"objective": 224.13864233914745, "route": [2, 1, 3, 0, 4], "evaluations": 10, "improvements": [[1, 286.2759368422951], [5, 225.90612746102974], [7, 224.13864233914745]], "instance": "synthetic:5_1", "seed": 1911994617, "seconds": 0.0008778759997767338, "greedy": 222.30079267731128, "delta_v_kms": 116.59961654000661, "days": 1613.0853869871125}, {"objective": 230.77784126249372, "route": [1, 0, 2, 4, 3], "evaluations": 10, "improvements": [[1, 284.71711493395026], [2, 264.4599020830016], [6, 230.77784126249372]], "instance": "synthetic:5_2", "seed": 6647963, "seconds": 0.0009399760001542745, "greedy": 234.75457283105965, "delta_v_kms": 94.61846395040122, "days": 2042.3906596813874}], "runs_used": 2, "full_runs": 2, "started": 1797734661.0898194, "finished": 1797734661.0986657, "search_seconds": 0.009300177000113763}');
INSERT INTO "trial_user_attributes" VALUES(2,2,'arptune','{"format_version": 1, "number": 1, "proposal": 1, "config": {"solver": "fat-rls", "params": {"d_ini_ratio": 0.05, "beta": 4.901212198193619, "k_ratio": 1.0, "d_ini_exponent": 1.0}, "init": "random", "budget": 10, "tolerance": 0.0001}, "state": "complete", "reason": "", "runs": [{"objective": 242.20190657828488, "route": [1, 3, 2, 4, 0], "evaluations": 10, "improvements": [[1, 286.2759368422951], [2, 284.6056393417781], [3, 254.2135930874943], [5, 243.12569069693694], [6, 242.20190657828488]], "instance": "synthetic:5_1", "seed": 1911994617, "seconds": 0.0005015419997107529, "greedy": 222.30079267731128, "delta_v_kms": 122.39853905261624, "days": 1797.050512885029}, {"objective": 264.2699180934816, "route": [1, 0, 4, 2, 3], "evaluations": 10, "improvements": [[1, 284.71711493395026], [2, 267.3049479654331], [4, 264.4599020830016], [6, 264.2699180934816]], "instance": "synthetic:5_2", "seed": 6647963, "seconds": 0.0006584110001313093, "greedy": 234.75457283105965, "delta_v_kms": 122.96041201724542, "days": 2119.642591143542}], "runs_used": 2, "full_runs": 2, "started": 1797734661.157359, "finished": 1797734661.1603458, "search_seconds": 0.0709801329999209}');
CREATE TABLE trial_values (
	trial_value_id INTEGER NOT NULL, 
	trial_id INTEGER NOT NULL, 
	objective INTEGER NOT NULL, 
	value FLOAT, 
	value_type VARCHAR(7) NOT NULL, 
	PRIMARY KEY (trial_value_id), 
	UNIQUE (trial_id, objective), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_values" VALUES(1,1,0,-0.433627659554966,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,1.07625940569805713666e+01,'FINITE');
CREATE TABLE trials (
	trial_id INTEGER NOT NULL, 
	number INTEGER, 
	study_id INTEGER, 
	state VARCHAR(8) NOT NULL, 
	datetime_start DATETIME, 
	datetime_complete DATETIME, 
	PRIMARY KEY (trial_id), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-20 02:44:21.089819','2026-12-20 02:44:21.100870');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-20 02:44:21.157359','2026-12-20 02:44:21.160541');
CREATE TABLE version_info (
	version_info_id INTEGER NOT NULL, 
	schema_version INTEGER, 
	library_version VARCHAR(256), 
	PRIMARY KEY (version_info_id), 
	CHECK (version_info_id=1)
);
INSERT INTO "version_info" VALUES(1,12,'5.1.0');
CREATE UNIQUE INDEX ix_studies_study_name ON studies (study_name);
CREATE INDEX ix_trials_study_id ON trials (study_id);
COMMIT;
