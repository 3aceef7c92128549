BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('f4a9b2c7d1e6');
CREATE TABLE "assessments" (
	assessment_id VARCHAR(50) NOT NULL, 
	trace_id VARCHAR(50) NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	assessment_type VARCHAR(20) NOT NULL, 
	value TEXT NOT NULL, 
	error TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	source_type VARCHAR(50) NOT NULL, 
	source_id VARCHAR(250), 
	run_id VARCHAR(32), 
	span_id VARCHAR(50), 
	rationale TEXT, 
	overrides VARCHAR(50), 
	valid BOOLEAN NOT NULL, 
	assessment_metadata TEXT, 
	experiment_id INTEGER, 
	trace_timestamp_ms BIGINT, 
	aggregate_value FLOAT, 
	is_numeric_value BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT assessments_pk PRIMARY KEY (assessment_id), 
	CONSTRAINT fk_assessments_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE budget_policies (
	budget_policy_id VARCHAR(36) NOT NULL, 
	budget_unit VARCHAR(32) NOT NULL, 
	budget_amount FLOAT NOT NULL, 
	duration_unit VARCHAR(32) NOT NULL, 
	duration_value INTEGER NOT NULL, 
	target_scope VARCHAR(32) NOT NULL, 
	budget_action VARCHAR(32) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, target_value VARCHAR(255), 
	CONSTRAINT budget_policies_pk PRIMARY KEY (budget_policy_id)
);
CREATE TABLE "datasets" (
	dataset_uuid VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	digest VARCHAR(36) NOT NULL, 
	dataset_source_type VARCHAR(36) NOT NULL, 
	dataset_source TEXT NOT NULL, 
	dataset_schema TEXT, 
	dataset_profile TEXT, 
	CONSTRAINT dataset_pk PRIMARY KEY (experiment_id, name, digest), 
	CONSTRAINT fk_datasets_experiment_id_experiments FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_bindings (
	endpoint_id VARCHAR(36) NOT NULL, 
	resource_type VARCHAR(50) NOT NULL, 
	resource_id VARCHAR(255) NOT NULL, 
	created_at BIGINT NOT NULL, 
	created_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), display_name VARCHAR(255), 
	CONSTRAINT endpoint_bindings_pk PRIMARY KEY (endpoint_id, resource_type, resource_id), 
	CONSTRAINT fk_endpoint_bindings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_model_mappings (
	mapping_id VARCHAR(36) NOT NULL, 
	endpoint_id VARCHAR(36) NOT NULL, 
	model_definition_id VARCHAR(36) NOT NULL, 
	weight FLOAT NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, linkage_type VARCHAR(64) DEFAULT 'PRIMARY' NOT NULL, fallback_order INTEGER, 
	CONSTRAINT endpoint_model_mappings_pk PRIMARY KEY (mapping_id), 
	CONSTRAINT fk_endpoint_model_mappings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_endpoint_model_mappings_model_definition_id FOREIGN KEY(model_definition_id) REFERENCES model_definitions (model_definition_id)
);
CREATE TABLE endpoint_tags (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	endpoint_id VARCHAR(36) NOT NULL, 
	CONSTRAINT endpoint_tag_pk PRIMARY KEY ("key", endpoint_id), 
	CONSTRAINT fk_endpoint_tags_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE "endpoints" (
	endpoint_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	routing_strategy VARCHAR(64), 
	fallback_config_json TEXT, 
	experiment_id INTEGER, 
	usage_tracking BOOLEAN DEFAULT '0' NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT endpoints_pk PRIMARY KEY (endpoint_id), 
	CONSTRAINT fk_endpoints_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE SET NULL, 
	CONSTRAINT uq_endpoints_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE entity_associations (
	association_id VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, 
	created_time BIGINT, 
	CONSTRAINT entity_associations_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE "evaluation_dataset_records" (
	dataset_record_id VARCHAR(36) NOT NULL, 
	dataset_id VARCHAR(36) NOT NULL, 
	inputs JSON NOT NULL, 
	expectations JSON, 
	tags JSON, 
	source JSON, 
	source_id VARCHAR(36), 
	source_type VARCHAR(255), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	input_hash VARCHAR(64) NOT NULL, outputs JSON, 
	CONSTRAINT evaluation_dataset_records_pk PRIMARY KEY (dataset_record_id), 
	CONSTRAINT fk_evaluation_dataset_records_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE, 
	CONSTRAINT unique_dataset_input UNIQUE (dataset_id, input_hash)
);
CREATE TABLE evaluation_dataset_tags (
	dataset_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(255) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT evaluation_dataset_tags_pk PRIMARY KEY (dataset_id, "key"), 
	CONSTRAINT fk_evaluation_dataset_tags_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE
);
CREATE TABLE "evaluation_datasets" (
	dataset_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	schema TEXT, 
	profile TEXT, 
	digest VARCHAR(64), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT evaluation_datasets_pk PRIMARY KEY (dataset_id)
);
CREATE TABLE "experiment_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	experiment_id INTEGER NOT NULL, 
	CONSTRAINT experiment_tag_pk PRIMARY KEY ("key", experiment_id), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "experiment_tags" VALUES('arptune.artifact_folder','mlruns/finished',1);
CREATE TABLE "experiments" (
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	artifact_location VARCHAR(256), 
	lifecycle_stage VARCHAR(32), 
	creation_time BIGINT, 
	last_update_time BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT experiment_pk PRIMARY KEY (experiment_id), 
	CONSTRAINT experiments_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT uq_experiments_workspace_name UNIQUE (workspace, name)
);
INSERT INTO "experiments" VALUES(0,'Default','file:///project/mlruns/0','active',1797846113816,1797846113816,'default');
INSERT INTO "experiments" VALUES(1,'finished','file:///project/mlruns/finished','active',1797846113860,1797846113860,'default');
CREATE TABLE guardrail_configs (
	endpoint_id VARCHAR(36) NOT NULL, 
	guardrail_id VARCHAR(36) NOT NULL, 
	execution_order INTEGER, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrail_configs_pk PRIMARY KEY (endpoint_id, guardrail_id), 
	CONSTRAINT fk_guardrail_configs_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_guardrail_configs_guardrail_id FOREIGN KEY(guardrail_id) REFERENCES guardrails (guardrail_id) ON DELETE CASCADE
);
CREATE TABLE guardrails (
	guardrail_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	stage VARCHAR(32) NOT NULL, 
	action VARCHAR(32) NOT NULL, 
	action_endpoint_id VARCHAR(36), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrails_pk PRIMARY KEY (guardrail_id), 
	CONSTRAINT fk_guardrails_scorer_version FOREIGN KEY(scorer_id, scorer_version) REFERENCES scorer_versions (scorer_id, scorer_version), 
	CONSTRAINT fk_guardrails_action_endpoint_id FOREIGN KEY(action_endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE SET NULL
);
CREATE TABLE input_tags (
	input_uuid VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	value VARCHAR(500) NOT NULL, 
	CONSTRAINT input_tags_pk PRIMARY KEY (input_uuid, name)
);
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE issue_categories (
	issue_id VARCHAR(36) NOT NULL, 
	category_hash VARCHAR(64) NOT NULL, 
	category TEXT NOT NULL, 
	CONSTRAINT issue_categories_pk PRIMARY KEY (issue_id, category_hash), 
	CONSTRAINT fk_issue_categories_issue_id FOREIGN KEY(issue_id) REFERENCES issues (issue_id) ON DELETE CASCADE
);
CREATE TABLE issues (
	issue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	description TEXT NOT NULL, 
	status VARCHAR(50) NOT NULL, 
	severity VARCHAR(50), 
	root_causes TEXT, 
	source_run_id VARCHAR(32), 
	categories TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	created_by VARCHAR(255), last_seen_timestamp BIGINT, last_updated_by VARCHAR(255), metadata TEXT, 
	CONSTRAINT issues_pk PRIMARY KEY (issue_id), 
	CONSTRAINT fk_issues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT fk_issues_source_run_id FOREIGN KEY(source_run_id) REFERENCES runs (run_uuid) ON DELETE SET NULL
);
CREATE TABLE job_locks (
	lock_key VARCHAR(255) NOT NULL, 
	job_id VARCHAR(36) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	CONSTRAINT job_locks_pk PRIMARY KEY (lock_key), 
	CONSTRAINT fk_job_locks_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE "jobs" (
	id VARCHAR(36) NOT NULL, 
	creation_time BIGINT NOT NULL, 
	job_name VARCHAR(500) NOT NULL, 
	params TEXT NOT NULL, 
	timeout FLOAT, 
	status INTEGER NOT NULL, 
	result TEXT, 
	retry_count INTEGER NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, status_details JSON, creator VARCHAR(255), executor_backend VARCHAR(255), lease_expires_at BIGINT, status_message TEXT, progress JSON, progress_updated_at BIGINT, token_hash VARCHAR(64), scoped_permissions JSON, next_attempt_at BIGINT, 
	CONSTRAINT jobs_pk PRIMARY KEY (id)
);
CREATE TABLE label_schemas (
	schema_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	type VARCHAR(16) NOT NULL, 
	instruction TEXT, 
	enable_comment BOOLEAN DEFAULT '0' NOT NULL, 
	input_type VARCHAR(32) NOT NULL, 
	input_config TEXT NOT NULL, 
	created_by VARCHAR(255), 
	created_time BIGINT NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	is_default BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT label_schemas_pk PRIMARY KEY (schema_id), 
	CONSTRAINT fk_label_schemas_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_label_schemas_exp_name UNIQUE (experiment_id, name)
);
CREATE TABLE "latest_metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT, 
	step BIGINT NOT NULL, 
	is_nan BOOLEAN NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT latest_metric_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "latest_metrics" VALUES('partial_score',-3.17664018119292057562e+00,1797846114026,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('partial_objective',261.20733569815,1797846114026,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114026,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114026,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114026,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('seconds',8.59644244176083118652e-04,1797846114026,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.62358284405950015205e+00,1797846114026,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',-4.72969751832634166532e+00,1797846114026,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1797846114026,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1797846114026,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',3.0,1797846114026,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',7.0,1797846114026,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('best_so_far',261.20733569815,1797846114026,8,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('partial_score',-1.40912618637160624857e+00,1797846114043,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.66098660208651836009e+02,1797846114043,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114043,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114043,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114043,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('seconds',9.36863941705032656805e-04,1797846114043,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-7.97818509756940547061e-02,1797846114043,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',-2.73847052176751848406e+00,1797846114043,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1797846114043,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1797846114043,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',3.0,1797846114043,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',1.0,1797846114043,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.66098660208651836009e+02,1797846114043,8,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('partial_score',-1.7239251172174530069e+00,1797846114058,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.65138746444708260706e+02,1797846114058,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114058,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114058,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114058,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('seconds',1.0120022917647472551e-03,1797846114058,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-7.97818509756940547061e-02,1797846114058,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',-3.36806838345921200073e+00,1797846114058,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',3.0,1797846114058,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',2.0,1797846114058,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',4.0,1797846114058,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',2.0,1797846114058,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.6513874644470820385e+02,1797846114058,8,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('partial_score',-2.57853885515555614205e+00,1797846114068,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.63023404879234817604e+02,1797846114068,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114068,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114068,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114068,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('seconds',9.23632623339930422176e-04,1797846114068,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.4962397531753612867e+00,1797846114068,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',-3.66083795713575144148e+00,1797846114068,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1797846114068,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',2.0,1797846114068,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',1.0,1797846114068,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',2.0,1797846114068,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.63023404879234817604e+02,1797846114068,8,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('partial_score',-4.33656327607311098404e+00,1797846114075,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.57619902983971826426e+02,1797846114075,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114075,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114075,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114075,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('seconds',1.04331516445109202112e-03,1797846114075,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.62358284405950015205e+00,1797846114075,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',-7.04954370808672248216e+00,1797846114075,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1797846114075,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1797846114075,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',2.0,1797846114075,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',7.0,1797846114075,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.57619902983971826426e+02,1797846114075,8,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('partial_score',-2.57853885515555614205e+00,1797846114079,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.63023404879234817604e+02,1797846114079,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114079,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114079,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114079,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('seconds',3.39245030734849184472e-01,1797846114079,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.4962397531753612867e+00,1797846114079,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',-3.66083795713575144148e+00,1797846114079,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1797846114079,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',2.0,1797846114079,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',1.0,1797846114079,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',3.0,1797846114079,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.63023404879234817604e+02,1797846114079,8,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('partial_score',-6.02753907729037852192e+00,1797846114082,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.53999992737976299384e+02,1797846114082,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114082,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114082,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114082,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('seconds',8.53924066988282154735e-04,1797846114082,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-5.85590141050067547467e+00,1797846114082,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',-6.19917674408008068098e+00,1797846114082,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1797846114082,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',3.0,1797846114082,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',6.0,1797846114082,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',4.0,1797846114082,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.53999992737976299384e+02,1797846114082,8,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('partial_score',-4.33656327607311098404e+00,1797846114087,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.57619902983971826426e+02,1797846114087,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114087,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114087,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114087,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('seconds',7.91856385715976373099e-04,1797846114087,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.62358284405950015205e+00,1797846114087,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',-7.04954370808672248216e+00,1797846114087,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1797846114087,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1797846114087,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',2.0,1797846114087,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',7.0,1797846114087,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.57619902983971826426e+02,1797846114087,8,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('partial_score',-4.61198489697994329361e+00,1797846114095,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.58358894045621070747e+02,1797846114095,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114095,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114095,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114095,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('seconds',8.83001228774640736091e-04,1797846114095,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-5.85590141050067547467e+00,1797846114095,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',-3.36806838345921200073e+00,1797846114095,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1797846114095,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',3.0,1797846114095,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',5.0,1797846114095,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',5.0,1797846114095,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.58358894045621070747e+02,1797846114095,8,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('partial_score',-4.29718596613409697937e+00,1797846114099,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.59318807809564646051e+02,1797846114099,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114099,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114099,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114099,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('seconds',8.00940216003346271145e-04,1797846114099,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-5.85590141050067547467e+00,1797846114099,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',-2.73847052176751848406e+00,1797846114099,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1797846114099,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1797846114099,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',6.0,1797846114099,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',1.0,1797846114099,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.59318807809564646051e+02,1797846114099,8,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('partial_score',-1.40912618637160624857e+00,1797846114106,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.66098660208651836009e+02,1797846114106,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114106,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114106,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114106,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('seconds',0.000991908390565221,1797846114106,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-7.97818509756940547061e-02,1797846114106,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',-2.73847052176751848406e+00,1797846114106,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',3.0,1797846114106,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1797846114106,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',4.0,1797846114106,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',1.0,1797846114106,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.66098660208651836009e+02,1797846114106,8,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('partial_score',-4.57513073725441188344e+00,1797846114118,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.56761810957597049311e+02,1797846114118,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114118,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114118,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114118,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('seconds',2.63361566712176531357e-01,1797846114118,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.62358284405950015205e+00,1797846114118,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n7',-7.52667863044932339278e+00,1797846114118,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1797846114118,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',4.0,1797846114118,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',1.0,1797846114118,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',6.0,1797846114118,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.56761810957597049311e+02,1797846114118,8,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('score',-3.49069715681733949708e+00,1797846114147,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('objective',2.6586644697525656511e+02,1797846114147,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114147,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114147,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114147,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('seconds',5.22470999991959950126e-03,1797846114147,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('score_by_size/n5',-4.14042321079124864269e+00,1797846114147,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('score_by_size/n7',-2.84097110284343035147e+00,1797846114147,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1797846114147,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1797846114147,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',3.0,1797846114147,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',7.0,1797846114147,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.6586644697525656511e+02,1797846114147,8,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('best_score',-7.15831158349018714659e+00,1797846114158,13,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('score',-7.15831158349018714659e+00,1797846114158,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('objective',2.57009862555725874253e+02,1797846114158,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1797846114158,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1797846114158,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797846114158,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('seconds',1.37712199996790950543e-03,1797846114158,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('score_by_size/n5',-1.43166231669803742931e+01,1797846114158,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('score_by_size/n7',0.0,1797846114158,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1797846114158,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',4.0,1797846114158,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n7',6.0,1797846114158,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('k_by_size/n7',6.0,1797846114158,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.57009862555725874253e+02,1797846114158,8,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('place',1.0,1797846115870,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('estimate',-1.64666178425930076478e+00,1797846115870,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('estimate_error',7.28035394022433779426e-01,1797846115870,0,0,'9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "latest_metrics" VALUES('place',2.0,1797846115870,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('estimate',0.0,1797846115870,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('estimate_error',0.0,1797846115870,0,0,'32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "latest_metrics" VALUES('place',3.0,1797846115870,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('estimate',-1.48136745265111735569e+00,1797846115870,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('estimate_error',6.85798944029211154926e-01,1797846115870,0,0,'4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "latest_metrics" VALUES('place',4.0,1797846115870,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('estimate',-2.17061412382829721501e-01,1797846115870,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('estimate_error',5.94103454120911256275e-01,1797846115870,0,0,'f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "latest_metrics" VALUES('place',5.0,1797846115870,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('estimate',-4.77631772955916938938e-02,1797846115870,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('estimate_error',0.410984708413142,1797846115870,0,0,'05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "latest_metrics" VALUES('place',6.0,1797846115870,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('estimate',-3.25106413914677469523e-02,1797846115870,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('estimate_error',6.09433360899689580136e-01,1797846115870,0,0,'22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "latest_metrics" VALUES('place',7.0,1797846115870,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('estimate',-2.37595437497296613216e-02,1797846115870,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('estimate_error',4.76342891987087124761e-01,1797846115870,0,0,'a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "latest_metrics" VALUES('place',8.0,1797846115870,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('estimate',0.0,1797846115870,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('estimate_error',0.0,1797846115870,0,0,'ac85836272424635b1159fcdb742be55');
INSERT INTO "latest_metrics" VALUES('place',9.0,1797846115870,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('estimate',2.91456616395007583886e-01,1797846115870,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('estimate_error',7.08857905200225069108e-01,1797846115870,0,0,'4311f1f621804619828decc6b2e26ebb');
INSERT INTO "latest_metrics" VALUES('place',10.0,1797846115870,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('estimate',1.16997622607266582583e+00,1797846115870,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('estimate_error',7.03443006819240879146e-01,1797846115870,0,0,'f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "latest_metrics" VALUES('place',11.0,1797846115870,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('estimate',1.38642598829094843004e+00,1797846115870,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('estimate_error',5.95124273141605764081e-01,1797846115870,0,0,'8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "latest_metrics" VALUES('place',12.0,1797846115870,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('estimate',1.39446920062335855128e+00,1797846115870,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('estimate_error',0.706754868506056,1797846115870,0,0,'a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "latest_metrics" VALUES('place',13.0,1797846115870,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('estimate',2.51234559853939,1797846115870,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('estimate_error',6.92314157034824573244e-01,1797846115870,0,0,'4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "latest_metrics" VALUES('place',14.0,1797846115870,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('estimate',2.66305431896371569422e+00,1797846115870,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('estimate_error',7.05208888264972855175e-01,1797846115870,0,0,'f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "latest_metrics" VALUES('best_estimate',-1.64666178425930076478e+00,1797846115870,13,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('test/default',-5.58641499952450271138e+00,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('test/tuned',-7.10443608809038895657e+00,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('test/difference',-1.5180210885658858011e+00,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('test/interval_low',-2.67485079190212,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('test/interval_high',-3.61191385229651551469e-01,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('trials',14.0,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('runs_used',56.0,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('runs',689.0,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('evaluations',5512.0,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('seconds',1.17490101380000169231e+01,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('pykep_delta_v_disagreement_kms',1.05693231944314902648e-11,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('tuned/d_ini_ratio',1.0,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('tuned/beta',1.6788040181226,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('tuned/k_ratio',0.8,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "latest_metrics" VALUES('tuned/d_ini_exponent',1.0,1797846115870,0,0,'4d8292da00eb43089a7c51d2a21c7c98');
CREATE TABLE logged_model_metrics (
	model_id VARCHAR(36) NOT NULL, 
	metric_name VARCHAR(500) NOT NULL, 
	metric_timestamp_ms BIGINT NOT NULL, 
	metric_step BIGINT NOT NULL, 
	metric_value FLOAT, 
	experiment_id INTEGER NOT NULL, 
	run_id VARCHAR(32) NOT NULL, 
	dataset_uuid VARCHAR(36), 
	dataset_name VARCHAR(500), 
	dataset_digest VARCHAR(36), 
	CONSTRAINT logged_model_metrics_pk PRIMARY KEY (model_id, metric_name, metric_timestamp_ms, metric_step, run_id), 
	CONSTRAINT fk_logged_model_metrics_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_metrics_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE, 
	CONSTRAINT fk_logged_model_metrics_run_id FOREIGN KEY(run_id) REFERENCES runs (run_uuid) ON DELETE CASCADE
);
CREATE TABLE logged_model_params (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	param_key VARCHAR(255) NOT NULL, 
	param_value TEXT NOT NULL, 
	CONSTRAINT logged_model_params_pk PRIMARY KEY (model_id, param_key), 
	CONSTRAINT fk_logged_model_params_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_params_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_model_tags (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	tag_key VARCHAR(255) NOT NULL, 
	tag_value TEXT NOT NULL, 
	CONSTRAINT logged_model_tags_pk PRIMARY KEY (model_id, tag_key), 
	CONSTRAINT fk_logged_model_tags_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_tags_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_models (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	artifact_location VARCHAR(1000) NOT NULL, 
	creation_timestamp_ms BIGINT NOT NULL, 
	last_updated_timestamp_ms BIGINT NOT NULL, 
	status INTEGER NOT NULL, 
	lifecycle_stage VARCHAR(32), 
	model_type VARCHAR(500), 
	source_run_id VARCHAR(32), 
	status_message VARCHAR(1000), 
	CONSTRAINT logged_models_pk PRIMARY KEY (model_id), 
	CONSTRAINT logged_models_lifecycle_stage_check CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT fk_logged_models_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE mcp_access_endpoints (
	id VARCHAR(36) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	server_name VARCHAR(256) NOT NULL, 
	server_version VARCHAR(128), 
	server_alias VARCHAR(256), 
	url VARCHAR(2048) NOT NULL, 
	transport_type VARCHAR(32) DEFAULT 'streamable-http' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_access_endpoints_pk PRIMARY KEY (id), 
	CONSTRAINT mcp_access_endpoints_server_fkey FOREIGN KEY(workspace, server_name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	CONSTRAINT mcp_server_aliases_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT mcp_server_aliases_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_tags_pk PRIMARY KEY (workspace, name, "key"), 
	CONSTRAINT mcp_server_tags_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_version_tags_pk PRIMARY KEY (workspace, name, version, "key"), 
	CONSTRAINT mcp_server_version_tags_version_fkey FOREIGN KEY(workspace, name, version) REFERENCES mcp_server_versions (workspace, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	version_major INTEGER NOT NULL, 
	version_minor INTEGER NOT NULL, 
	version_patch INTEGER NOT NULL, 
	version_prerelease_sort_key VARCHAR(512) NOT NULL, 
	server_json JSON NOT NULL, 
	status VARCHAR(20) DEFAULT 'draft' NOT NULL, 
	tools JSON, 
	source VARCHAR(512), 
	connect_options JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_server_versions_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT mcp_server_versions_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_servers (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	display_name VARCHAR(256), 
	description TEXT, 
	icons JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_servers_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE "metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	step BIGINT DEFAULT '0' NOT NULL, 
	is_nan BOOLEAN DEFAULT '0' NOT NULL, 
	CONSTRAINT metric_pk PRIMARY KEY ("key", timestamp, step, run_uuid, value, is_nan), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "metrics" VALUES('partial_score',-3.17664018119292057562e+00,1797846114026,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('partial_objective',261.20733569815,1797846114026,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114026,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114026,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114026,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('seconds',8.59644244176083118652e-04,1797846114026,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.62358284405950015205e+00,1797846114026,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',-4.72969751832634166532e+00,1797846114026,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1797846114026,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1797846114026,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',3.0,1797846114026,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',7.0,1797846114026,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114026,'ac85836272424635b1159fcdb742be55',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114026,'ac85836272424635b1159fcdb742be55',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114026,'ac85836272424635b1159fcdb742be55',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.65530339022856765041e+02,1797846114026,'ac85836272424635b1159fcdb742be55',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.65530339022856765041e+02,1797846114026,'ac85836272424635b1159fcdb742be55',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.65530339022856765041e+02,1797846114026,'ac85836272424635b1159fcdb742be55',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.63815192666120367447e+02,1797846114026,'ac85836272424635b1159fcdb742be55',7,0);
INSERT INTO "metrics" VALUES('best_so_far',261.20733569815,1797846114026,'ac85836272424635b1159fcdb742be55',8,0);
INSERT INTO "metrics" VALUES('partial_score',-1.40912618637160624857e+00,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.66098660208651836009e+02,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('seconds',9.36863941705032656805e-04,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-7.97818509756940547061e-02,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',-2.73847052176751848406e+00,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',3.0,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',1.0,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.68706517176622128317e+02,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.66098660208651836009e+02,1797846114043,'f78c7abec0bb4d27af43b4dd7ac061e0',8,0);
INSERT INTO "metrics" VALUES('partial_score',-1.7239251172174530069e+00,1797846114058,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.65138746444708260706e+02,1797846114058,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114058,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114058,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114058,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('seconds',1.0120022917647472551e-03,1797846114058,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-7.97818509756940547061e-02,1797846114058,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',-3.36806838345921200073e+00,1797846114058,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',3.0,1797846114058,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',2.0,1797846114058,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',4.0,1797846114058,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',2.0,1797846114058,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114058,'8de00119fd71456fb5dbb171f8e20709',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114058,'8de00119fd71456fb5dbb171f8e20709',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114058,'8de00119fd71456fb5dbb171f8e20709',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114058,'8de00119fd71456fb5dbb171f8e20709',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114058,'8de00119fd71456fb5dbb171f8e20709',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.68883831105079821092e+02,1797846114058,'8de00119fd71456fb5dbb171f8e20709',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.67972473929003854212e+02,1797846114058,'8de00119fd71456fb5dbb171f8e20709',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.6513874644470820385e+02,1797846114058,'8de00119fd71456fb5dbb171f8e20709',8,0);
INSERT INTO "metrics" VALUES('partial_score',-2.57853885515555614205e+00,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.63023404879234817604e+02,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('seconds',9.23632623339930422176e-04,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.4962397531753612867e+00,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',-3.66083795713575144148e+00,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',2.0,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',1.0,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',2.0,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.67708881298077812967e+02,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.67708881298077812967e+02,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.67370207491604332966e+02,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.66429847397691503367e+02,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.64347330921581658447e+02,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.64347330921581658447e+02,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.63023404879234817604e+02,1797846114068,'a0f9a8f0b24c4a9988ecd69df1814fe6',8,0);
INSERT INTO "metrics" VALUES('partial_score',-4.33656327607311098404e+00,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.57619902983971826426e+02,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('seconds',1.04331516445109202112e-03,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.62358284405950015205e+00,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',-7.04954370808672248216e+00,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',2.0,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',7.0,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.65530339022856765041e+02,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.65530339022856765041e+02,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.64148144958572743228e+02,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.60227759951942175568e+02,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.57619902983971826426e+02,1797846114075,'05dacabb27dd4e10ba1c8e9f977e90c1',8,0);
INSERT INTO "metrics" VALUES('partial_score',-2.57853885515555614205e+00,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.63023404879234817604e+02,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('seconds',3.39245030734849184472e-01,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.4962397531753612867e+00,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',-3.66083795713575144148e+00,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',2.0,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',1.0,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',3.0,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.67708881298077812967e+02,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.67708881298077812967e+02,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.66431550838240866602e+02,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.66429847397691503367e+02,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.64347330921581658447e+02,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.64347330921581658447e+02,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.63023404879234817604e+02,1797846114079,'f9f7aeec40bf4fd7a365cc7b5c03d27a',8,0);
INSERT INTO "metrics" VALUES('partial_score',-6.02753907729037852192e+00,1797846114082,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.53999992737976299384e+02,1797846114082,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114082,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114082,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114082,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('seconds',8.53924066988282154735e-04,1797846114082,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-5.85590141050067547467e+00,1797846114082,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',-6.19917674408008068098e+00,1797846114082,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1797846114082,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',3.0,1797846114082,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',6.0,1797846114082,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',4.0,1797846114082,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114082,'4410f3745d8344e1a2441b11bdd62061',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114082,'4410f3745d8344e1a2441b11bdd62061',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.63641811134271392808e+02,1797846114082,'4410f3745d8344e1a2441b11bdd62061',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.63641811134271392808e+02,1797846114082,'4410f3745d8344e1a2441b11bdd62061',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.63641811134271392808e+02,1797846114082,'4410f3745d8344e1a2441b11bdd62061',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.6228475957989473954e+02,1797846114082,'4410f3745d8344e1a2441b11bdd62061',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.58061870788210967475e+02,1797846114082,'4410f3745d8344e1a2441b11bdd62061',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.53999992737976299384e+02,1797846114082,'4410f3745d8344e1a2441b11bdd62061',8,0);
INSERT INTO "metrics" VALUES('partial_score',-4.33656327607311098404e+00,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.57619902983971826426e+02,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('seconds',7.91856385715976373099e-04,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.62358284405950015205e+00,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',-7.04954370808672248216e+00,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',2.0,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',7.0,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.70421663533358582745e+02,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.70421663533358582745e+02,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.67003736929721071638e+02,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.65679810887374287628e+02,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.64297616823090208981e+02,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.60227759951942175568e+02,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.57619902983971826426e+02,1797846114087,'a7a4d7ea930d4c1db7f592415aca45f8',8,0);
INSERT INTO "metrics" VALUES('partial_score',-4.61198489697994329361e+00,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.58358894045621070747e+02,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('seconds',8.83001228774640736091e-04,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-5.85590141050067547467e+00,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',-3.36806838345921200073e+00,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',3.0,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',5.0,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',5.0,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.63641811134271392808e+02,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.63641811134271392808e+02,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.63641811134271392808e+02,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.6201033293426530691e+02,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.61192621529916721109e+02,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.58358894045621070747e+02,1797846114095,'f1c27ab79f0a48fab6cfa9820321e816',8,0);
INSERT INTO "metrics" VALUES('partial_score',-4.29718596613409697937e+00,1797846114099,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.59318807809564646051e+02,1797846114099,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114099,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114099,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114099,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('seconds',8.00940216003346271145e-04,1797846114099,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-5.85590141050067547467e+00,1797846114099,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',-2.73847052176751848406e+00,1797846114099,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1797846114099,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1797846114099,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',6.0,1797846114099,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',1.0,1797846114099,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114099,'4311f1f621804619828decc6b2e26ebb',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114099,'4311f1f621804619828decc6b2e26ebb',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114099,'4311f1f621804619828decc6b2e26ebb',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.63641811134271392808e+02,1797846114099,'4311f1f621804619828decc6b2e26ebb',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.63641811134271392808e+02,1797846114099,'4311f1f621804619828decc6b2e26ebb',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.63641811134271392808e+02,1797846114099,'4311f1f621804619828decc6b2e26ebb',6,0);
INSERT INTO "metrics" VALUES('best_so_far',261.926664777535,1797846114099,'4311f1f621804619828decc6b2e26ebb',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.59318807809564646051e+02,1797846114099,'4311f1f621804619828decc6b2e26ebb',8,0);
INSERT INTO "metrics" VALUES('partial_score',-1.40912618637160624857e+00,1797846114106,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.66098660208651836009e+02,1797846114106,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114106,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114106,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114106,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('seconds',0.000991908390565221,1797846114106,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-7.97818509756940547061e-02,1797846114106,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',-2.73847052176751848406e+00,1797846114106,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',3.0,1797846114106,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1797846114106,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',4.0,1797846114106,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',1.0,1797846114106,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114106,'4a87528f43894f87bdc76f3c898f689f',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114106,'4a87528f43894f87bdc76f3c898f689f',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114106,'4a87528f43894f87bdc76f3c898f689f',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114106,'4a87528f43894f87bdc76f3c898f689f',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114106,'4a87528f43894f87bdc76f3c898f689f',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114106,'4a87528f43894f87bdc76f3c898f689f',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.68706517176622128317e+02,1797846114106,'4a87528f43894f87bdc76f3c898f689f',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.66098660208651836009e+02,1797846114106,'4a87528f43894f87bdc76f3c898f689f',8,0);
INSERT INTO "metrics" VALUES('partial_score',-4.57513073725441188344e+00,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.56761810957597049311e+02,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('seconds',2.63361566712176531357e-01,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.62358284405950015205e+00,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n7',-7.52667863044932339278e+00,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',4.0,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',1.0,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',6.0,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.7051530930508590699e+02,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.67708881298077812967e+02,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.67708881298077812967e+02,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.66431550838240866602e+02,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.62283943188378600554e+02,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',5,0);
INSERT INTO "metrics" VALUES('best_so_far',260.502993123855,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',6,0);
INSERT INTO "metrics" VALUES('best_so_far',260.502993123855,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.56761810957597049311e+02,1797846114118,'22494560ec0c4994b1756c99bf79c2e0',8,0);
INSERT INTO "metrics" VALUES('score',-3.49069715681733949708e+00,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('objective',2.6586644697525656511e+02,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('seconds',5.22470999991959950126e-03,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n5',-4.14042321079124864269e+00,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n7',-2.84097110284343035147e+00,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',3.0,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',7.0,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.75598991225867564472e+02,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.70386967088763412896e+02,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.70167626855140269987e+02,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.70167626855140269987e+02,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.68275970644829442335e+02,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.68070285071078160408e+02,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.6586644697525656511e+02,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.6586644697525656511e+02,1797846114147,'32ec6976cd7943eea2ef2f536ab829eb',8,0);
INSERT INTO "metrics" VALUES('best_score',-3.49069715681733949708e+00,1797846114147,'4d8292da00eb43089a7c51d2a21c7c98',12,0);
INSERT INTO "metrics" VALUES('score',-7.15831158349018714659e+00,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('objective',2.57009862555725874253e+02,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('seconds',1.37712199996790950543e-03,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n5',-1.43166231669803742931e+01,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n7',0.0,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',4.0,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n7',6.0,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n7',6.0,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('best_so_far',2.75598991225867564472e+02,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',1,0);
INSERT INTO "metrics" VALUES('best_so_far',2.75598991225867564472e+02,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.69330491705205361092e+02,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.5955143221256093966e+02,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.5955143221256093966e+02,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.5955143221256093966e+02,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.5955143221256093966e+02,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.57009862555725874253e+02,1797846114158,'9a454863d9df4fb8ac0b346ed31dfdc1',8,0);
INSERT INTO "metrics" VALUES('best_score',-7.15831158349018714659e+00,1797846114158,'4d8292da00eb43089a7c51d2a21c7c98',13,0);
INSERT INTO "metrics" VALUES('place',1.0,1797846115870,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('estimate',-1.64666178425930076478e+00,1797846115870,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('estimate_error',7.28035394022433779426e-01,1797846115870,'9a454863d9df4fb8ac0b346ed31dfdc1',0,0);
INSERT INTO "metrics" VALUES('place',2.0,1797846115870,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('estimate',0.0,1797846115870,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('estimate_error',0.0,1797846115870,'32ec6976cd7943eea2ef2f536ab829eb',0,0);
INSERT INTO "metrics" VALUES('place',3.0,1797846115870,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('estimate',-1.48136745265111735569e+00,1797846115870,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('estimate_error',6.85798944029211154926e-01,1797846115870,'4410f3745d8344e1a2441b11bdd62061',0,0);
INSERT INTO "metrics" VALUES('place',4.0,1797846115870,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('estimate',-2.17061412382829721501e-01,1797846115870,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('estimate_error',5.94103454120911256275e-01,1797846115870,'f1c27ab79f0a48fab6cfa9820321e816',0,0);
INSERT INTO "metrics" VALUES('place',5.0,1797846115870,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('estimate',-4.77631772955916938938e-02,1797846115870,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('estimate_error',0.410984708413142,1797846115870,'05dacabb27dd4e10ba1c8e9f977e90c1',0,0);
INSERT INTO "metrics" VALUES('place',6.0,1797846115870,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('estimate',-3.25106413914677469523e-02,1797846115870,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('estimate_error',6.09433360899689580136e-01,1797846115870,'22494560ec0c4994b1756c99bf79c2e0',0,0);
INSERT INTO "metrics" VALUES('place',7.0,1797846115870,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('estimate',-2.37595437497296613216e-02,1797846115870,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('estimate_error',4.76342891987087124761e-01,1797846115870,'a7a4d7ea930d4c1db7f592415aca45f8',0,0);
INSERT INTO "metrics" VALUES('place',8.0,1797846115870,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('estimate',0.0,1797846115870,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('estimate_error',0.0,1797846115870,'ac85836272424635b1159fcdb742be55',0,0);
INSERT INTO "metrics" VALUES('place',9.0,1797846115870,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('estimate',2.91456616395007583886e-01,1797846115870,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('estimate_error',7.08857905200225069108e-01,1797846115870,'4311f1f621804619828decc6b2e26ebb',0,0);
INSERT INTO "metrics" VALUES('place',10.0,1797846115870,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('estimate',1.16997622607266582583e+00,1797846115870,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('estimate_error',7.03443006819240879146e-01,1797846115870,'f9f7aeec40bf4fd7a365cc7b5c03d27a',0,0);
INSERT INTO "metrics" VALUES('place',11.0,1797846115870,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('estimate',1.38642598829094843004e+00,1797846115870,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('estimate_error',5.95124273141605764081e-01,1797846115870,'8de00119fd71456fb5dbb171f8e20709',0,0);
INSERT INTO "metrics" VALUES('place',12.0,1797846115870,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('estimate',1.39446920062335855128e+00,1797846115870,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('estimate_error',0.706754868506056,1797846115870,'a0f9a8f0b24c4a9988ecd69df1814fe6',0,0);
INSERT INTO "metrics" VALUES('place',13.0,1797846115870,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('estimate',2.51234559853939,1797846115870,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('estimate_error',6.92314157034824573244e-01,1797846115870,'4a87528f43894f87bdc76f3c898f689f',0,0);
INSERT INTO "metrics" VALUES('place',14.0,1797846115870,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('estimate',2.66305431896371569422e+00,1797846115870,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('estimate_error',7.05208888264972855175e-01,1797846115870,'f78c7abec0bb4d27af43b4dd7ac061e0',0,0);
INSERT INTO "metrics" VALUES('best_estimate',0.0,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('best_estimate',0.0,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',1,0);
INSERT INTO "metrics" VALUES('best_estimate',0.0,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',2,0);
INSERT INTO "metrics" VALUES('best_estimate',0.0,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',3,0);
INSERT INTO "metrics" VALUES('best_estimate',-4.77631772955916938938e-02,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',4,0);
INSERT INTO "metrics" VALUES('best_estimate',-4.77631772955916938938e-02,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',5,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.48136745265111735569e+00,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',6,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.48136745265111735569e+00,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',7,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.48136745265111735569e+00,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',8,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.48136745265111735569e+00,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',9,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.48136745265111735569e+00,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',10,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.48136745265111735569e+00,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',11,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.48136745265111735569e+00,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',12,0);
INSERT INTO "metrics" VALUES('best_estimate',-1.64666178425930076478e+00,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',13,0);
INSERT INTO "metrics" VALUES('test/default',-5.58641499952450271138e+00,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('test/tuned',-7.10443608809038895657e+00,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('test/difference',-1.5180210885658858011e+00,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('test/interval_low',-2.67485079190212,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('test/interval_high',-3.61191385229651551469e-01,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('trials',14.0,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('runs_used',56.0,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('runs',689.0,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('evaluations',5512.0,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('seconds',1.17490101380000169231e+01,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('pykep_delta_v_disagreement_kms',1.05693231944314902648e-11,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('tuned/d_ini_ratio',1.0,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('tuned/beta',1.6788040181226,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('tuned/k_ratio',0.8,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
INSERT INTO "metrics" VALUES('tuned/d_ini_exponent',1.0,1797846115870,'4d8292da00eb43089a7c51d2a21c7c98',0,0);
CREATE TABLE "model_definitions" (
	model_definition_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	secret_id VARCHAR(36), 
	provider VARCHAR(64) NOT NULL, 
	model_name VARCHAR(256) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_definitions_pk PRIMARY KEY (model_definition_id), 
	CONSTRAINT fk_model_definitions_secret_id FOREIGN KEY(secret_id) REFERENCES secrets (secret_id) ON DELETE SET NULL, 
	CONSTRAINT uq_model_definitions_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE "model_version_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_tag_pk PRIMARY KEY (workspace, "key", name, version), 
	CONSTRAINT fk_model_version_tags_model_versions FOREIGN KEY(workspace, name, version) REFERENCES model_versions (workspace, name, version) ON UPDATE CASCADE
);
CREATE TABLE "model_versions" (
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	user_id VARCHAR(256), 
	current_stage VARCHAR(20), 
	source VARCHAR(500), 
	run_id VARCHAR(32), 
	status VARCHAR(20), 
	status_message VARCHAR(500), 
	run_link VARCHAR(500), 
	storage_location VARCHAR(500), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT fk_model_versions_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE online_scoring_configs (
	online_scoring_config_id VARCHAR(36) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	sample_rate FLOAT NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	filter_string TEXT, 
	CONSTRAINT online_scoring_config_pk PRIMARY KEY (online_scoring_config_id), 
	CONSTRAINT fk_online_scoring_configs_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE, 
	CONSTRAINT fk_online_scoring_configs_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
CREATE TABLE "params" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000) NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT param_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "params" VALUES('solver','fat-rls','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('seed','1','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('tolerance','0.0001','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('engine','native','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('init','greedy','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('budget','8','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('space.d_ini_ratio','0.05 to 1.0','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('space.beta','1.0 to 10.0, log','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('space.k_ratio','0.0 to 1.0','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('space.d_ini_exponent','1.0','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('sampler','model','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('defaults','{''d_ini_ratio'': 0.5, ''beta'': 1.2, ''k_ratio'': 1.0, ''d_ini_exponent'': 1.0}','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('train','synthetic:5_1 synthetic:5_2 synthetic:5_3 synthetic:5_4 synthetic:7_1 synthetic:7_2 synthetic:7_3 synthetic:7_4','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('test','synthetic:5_1001 synthetic:5_1002 synthetic:5_1003 synthetic:5_1004 synthetic:5_1005 synthetic:5_1006 synthetic:5_1007 synthetic:5_1008 synthetic:5_1009 synthetic:5_1010 synthetic:5_1011 synthetic:5_1012 synthetic:5_1013 synthetic:5_1014 synthetic:5_1015 synthetic:7_1016 synthetic:7_1017 synthetic:7_1018 synthetic:7_1019 synthetic:7_1020 synthetic:7_1021 synthetic:7_1022 synthetic:7_1023 synthetic:7_1024 synthetic:7_1025 synthetic:7_1026 synthetic:7_1027 synthetic:7_1028 synthetic:7_1029 synthetic:7_1030','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('test.repeats','10','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "params" VALUES('d_ini_ratio','0.5','ac85836272424635b1159fcdb742be55');
INSERT INTO "params" VALUES('beta','1.2','ac85836272424635b1159fcdb742be55');
INSERT INTO "params" VALUES('k_ratio','1.0','ac85836272424635b1159fcdb742be55');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','ac85836272424635b1159fcdb742be55');
INSERT INTO "params" VALUES('solver','fat-rls','ac85836272424635b1159fcdb742be55');
INSERT INTO "params" VALUES('init','greedy','ac85836272424635b1159fcdb742be55');
INSERT INTO "params" VALUES('budget','8','ac85836272424635b1159fcdb742be55');
INSERT INTO "params" VALUES('d_ini_ratio','0.54837533132618','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "params" VALUES('beta','9.0533070074892','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "params" VALUES('k_ratio','0.0','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "params" VALUES('solver','fat-rls','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "params" VALUES('init','greedy','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "params" VALUES('budget','8','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "params" VALUES('d_ini_ratio','0.68542922534332','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "params" VALUES('beta','7.6017746577069','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "params" VALUES('k_ratio','0.35200816493126','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "params" VALUES('solver','fat-rls','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "params" VALUES('init','greedy','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "params" VALUES('budget','8','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "params" VALUES('d_ini_ratio','0.071052405902592','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "params" VALUES('beta','3.0490229002071','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "params" VALUES('k_ratio','0.32476388595799','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "params" VALUES('solver','fat-rls','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "params" VALUES('init','greedy','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "params" VALUES('budget','8','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "params" VALUES('d_ini_ratio','0.40808465488142','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "params" VALUES('beta','2.3635044930368','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "params" VALUES('k_ratio','1.0','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "params" VALUES('solver','fat-rls','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "params" VALUES('init','greedy','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "params" VALUES('budget','8','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "params" VALUES('d_ini_ratio','0.05','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "params" VALUES('beta','1.1319528867505','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "params" VALUES('k_ratio','0.48423236792797','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "params" VALUES('solver','fat-rls','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "params" VALUES('init','greedy','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "params" VALUES('budget','8','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "params" VALUES('d_ini_ratio','1.0','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "params" VALUES('beta','1.552891426322','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "params" VALUES('k_ratio','0.5814202425164','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "params" VALUES('solver','fat-rls','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "params" VALUES('init','greedy','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "params" VALUES('budget','8','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "params" VALUES('d_ini_ratio','0.33323814173861','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "params" VALUES('beta','1.0108536491551','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "params" VALUES('k_ratio','0.95766689457532','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "params" VALUES('solver','fat-rls','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "params" VALUES('init','greedy','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "params" VALUES('budget','8','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "params" VALUES('d_ini_ratio','0.81306606723216','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "params" VALUES('beta','4.318104191031','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "params" VALUES('k_ratio','0.68994684118608','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "params" VALUES('solver','fat-rls','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "params" VALUES('init','greedy','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "params" VALUES('budget','8','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "params" VALUES('d_ini_ratio','0.96063055602239','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "params" VALUES('beta','4.9687270675643','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "params" VALUES('k_ratio','0.18833993533961','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "params" VALUES('solver','fat-rls','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "params" VALUES('init','greedy','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "params" VALUES('budget','8','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "params" VALUES('d_ini_ratio','0.67212298582509','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "params" VALUES('beta','10.0','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "params" VALUES('k_ratio','0.063755360171571','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "params" VALUES('solver','fat-rls','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "params" VALUES('init','greedy','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "params" VALUES('budget','8','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "params" VALUES('d_ini_ratio','0.20036463006784','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "params" VALUES('beta','2.1601337998991','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "params" VALUES('k_ratio','0.82792895113513','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "params" VALUES('solver','fat-rls','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "params" VALUES('init','greedy','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "params" VALUES('budget','8','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "params" VALUES('d_ini_ratio','0.5','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "params" VALUES('beta','1.2','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "params" VALUES('k_ratio','1.0','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "params" VALUES('solver','fat-rls','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "params" VALUES('init','greedy','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "params" VALUES('budget','8','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "params" VALUES('d_ini_ratio','1.0','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "params" VALUES('beta','1.6788040181226','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "params" VALUES('k_ratio','0.8','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "params" VALUES('solver','fat-rls','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "params" VALUES('init','greedy','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "params" VALUES('budget','8','9a454863d9df4fb8ac0b346ed31dfdc1');
CREATE TABLE "registered_model_aliases" (
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_alias_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT fk_registered_model_aliases_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE "registered_model_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_tag_pk PRIMARY KEY (workspace, "key", name), 
	CONSTRAINT fk_registered_model_tags_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE "registered_models" (
	name VARCHAR(256) NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE review_queue_items (
	queue_id VARCHAR(36) NOT NULL, 
	item_type VARCHAR(16) NOT NULL, 
	item_id VARCHAR(50) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	completed_by VARCHAR(250), 
	completed_time_ms BIGINT, 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	CONSTRAINT review_queue_items_pk PRIMARY KEY (queue_id, item_id), 
	CONSTRAINT fk_review_queue_items_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_label_schemas (
	queue_id VARCHAR(36) NOT NULL, 
	schema_id VARCHAR(36) NOT NULL, 
	CONSTRAINT review_queue_label_schemas_pk PRIMARY KEY (queue_id, schema_id), 
	CONSTRAINT fk_review_queue_label_schemas_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_users (
	queue_id VARCHAR(36) NOT NULL, 
	user_id VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queue_users_pk PRIMARY KEY (queue_id, user_id), 
	CONSTRAINT fk_review_queue_users_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queues (
	queue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	queue_type VARCHAR(16) NOT NULL, 
	created_by VARCHAR(255), 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	name_key VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queues_pk PRIMARY KEY (queue_id), 
	CONSTRAINT fk_review_queues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_review_queues_experiment_name_key UNIQUE (experiment_id, name_key)
);
CREATE TABLE "runs" (
	run_uuid VARCHAR(32) NOT NULL, 
	name VARCHAR(250), 
	source_type VARCHAR(20), 
	source_name VARCHAR(500), 
	entry_point_name VARCHAR(50), 
	user_id VARCHAR(256), 
	status VARCHAR(9), 
	start_time BIGINT, 
	end_time BIGINT, 
	source_version VARCHAR(50), 
	lifecycle_stage VARCHAR(20), 
	artifact_uri VARCHAR(200), 
	experiment_id INTEGER, deleted_time BIGINT, 
	CONSTRAINT run_pk PRIMARY KEY (run_uuid), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('4d8292da00eb43089a7c51d2a21c7c98','finished (study): better -1.52 (-2.67 to -0.36)','UNKNOWN','','','unknown','FINISHED',1797846104029,1797846115870,'','active','file:///project/mlruns/finished/4d8292da00eb43089a7c51d2a21c7c98/artifacts',1,NULL);
INSERT INTO "runs" VALUES('ac85836272424635b1159fcdb742be55','defaults #0 [round 0] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846104131,1797846114026,'','active','file:///project/mlruns/finished/ac85836272424635b1159fcdb742be55/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f78c7abec0bb4d27af43b4dd7ac061e0','#1 [round 0] fat-rls d_ini_ratio=0.5484, beta=9.053, k_ratio=0, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846104131,1797846114043,'','active','file:///project/mlruns/finished/f78c7abec0bb4d27af43b4dd7ac061e0/artifacts',1,NULL);
INSERT INTO "runs" VALUES('8de00119fd71456fb5dbb171f8e20709','#2 [round 0] fat-rls d_ini_ratio=0.6854, beta=7.602, k_ratio=0.352, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846104131,1797846114058,'','active','file:///project/mlruns/finished/8de00119fd71456fb5dbb171f8e20709/artifacts',1,NULL);
INSERT INTO "runs" VALUES('a0f9a8f0b24c4a9988ecd69df1814fe6','#3 [round 0] fat-rls d_ini_ratio=0.07105, beta=3.049, k_ratio=0.3248, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846104131,1797846114068,'','active','file:///project/mlruns/finished/a0f9a8f0b24c4a9988ecd69df1814fe6/artifacts',1,NULL);
INSERT INTO "runs" VALUES('05dacabb27dd4e10ba1c8e9f977e90c1','#4 [round 0] fat-rls d_ini_ratio=0.4081, beta=2.364, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846104131,1797846114075,'','active','file:///project/mlruns/finished/05dacabb27dd4e10ba1c8e9f977e90c1/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f9f7aeec40bf4fd7a365cc7b5c03d27a','#5 [round 0] fat-rls d_ini_ratio=0.05, beta=1.132, k_ratio=0.4842, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846104131,1797846114079,'','active','file:///project/mlruns/finished/f9f7aeec40bf4fd7a365cc7b5c03d27a/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4410f3745d8344e1a2441b11bdd62061','#6 [round 0] fat-rls d_ini_ratio=1, beta=1.553, k_ratio=0.5814, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846104131,1797846114082,'','active','file:///project/mlruns/finished/4410f3745d8344e1a2441b11bdd62061/artifacts',1,NULL);
INSERT INTO "runs" VALUES('a7a4d7ea930d4c1db7f592415aca45f8','#7 [round 0] fat-rls d_ini_ratio=0.3332, beta=1.011, k_ratio=0.9577, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846104131,1797846114087,'','active','file:///project/mlruns/finished/a7a4d7ea930d4c1db7f592415aca45f8/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f1c27ab79f0a48fab6cfa9820321e816','#8 [round 0] fat-rls d_ini_ratio=0.8131, beta=4.318, k_ratio=0.6899, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846104131,1797846114095,'','active','file:///project/mlruns/finished/f1c27ab79f0a48fab6cfa9820321e816/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4311f1f621804619828decc6b2e26ebb','#9 [round 0] fat-rls d_ini_ratio=0.9606, beta=4.969, k_ratio=0.1883, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846104131,1797846114099,'','active','file:///project/mlruns/finished/4311f1f621804619828decc6b2e26ebb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4a87528f43894f87bdc76f3c898f689f','#10 [round 0] fat-rls d_ini_ratio=0.6721, beta=10, k_ratio=0.06376, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846104131,1797846114106,'','active','file:///project/mlruns/finished/4a87528f43894f87bdc76f3c898f689f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('22494560ec0c4994b1756c99bf79c2e0','#11 [round 0] fat-rls d_ini_ratio=0.2004, beta=2.16, k_ratio=0.8279, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846104131,1797846114118,'','active','file:///project/mlruns/finished/22494560ec0c4994b1756c99bf79c2e0/artifacts',1,NULL);
INSERT INTO "runs" VALUES('32ec6976cd7943eea2ef2f536ab829eb','defaults #12 [-3.49] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846114136,1797846114147,'','active','file:///project/mlruns/finished/32ec6976cd7943eea2ef2f536ab829eb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9a454863d9df4fb8ac0b346ed31dfdc1','★ winner #13 [-7.16] fat-rls d_ini_ratio=1, beta=1.679, k_ratio=0.8, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797846114136,1797846114158,'','active','file:///project/mlruns/finished/9a454863d9df4fb8ac0b346ed31dfdc1/artifacts',1,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL, 
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_versions (
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	serialized_scorer TEXT NOT NULL, 
	creation_time BIGINT, 
	CONSTRAINT scorer_version_pk PRIMARY KEY (scorer_id, scorer_version), 
	CONSTRAINT fk_scorer_versions_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE
);
CREATE TABLE scorers (
	experiment_id INTEGER NOT NULL, 
	scorer_name VARCHAR(256) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	CONSTRAINT scorer_pk PRIMARY KEY (scorer_id), 
	CONSTRAINT fk_scorers_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE "secrets" (
	secret_id VARCHAR(36) NOT NULL, 
	secret_name VARCHAR(255) NOT NULL, 
	encrypted_value BLOB NOT NULL, 
	wrapped_dek BLOB NOT NULL, 
	kek_version INTEGER NOT NULL, 
	masked_value VARCHAR(500) NOT NULL, 
	provider VARCHAR(64), 
	auth_config TEXT, 
	description TEXT, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT secrets_pk PRIMARY KEY (secret_id), 
	CONSTRAINT uq_secrets_workspace_secret_name UNIQUE (workspace, secret_name)
);
CREATE TABLE skill_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT skill_aliases_pk PRIMARY KEY (workspace, organization, name, alias), 
	CONSTRAINT skill_aliases_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_tags_pk PRIMARY KEY (workspace, organization, name, "key"), 
	CONSTRAINT skill_tags_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_version_tags_pk PRIMARY KEY (workspace, organization, name, version, "key"), 
	CONSTRAINT skill_version_tags_version_fkey FOREIGN KEY(workspace, organization, name, version) REFERENCES skill_versions (workspace, organization, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	source_type VARCHAR(20), 
	source VARCHAR(2048), 
	ref VARCHAR(2048), 
	subpath VARCHAR(2048), 
	digest VARCHAR(64), 
	status VARCHAR(20) DEFAULT 'active' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skill_versions_pk PRIMARY KEY (workspace, organization, name, version), 
	CONSTRAINT skill_versions_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skills (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	description TEXT, 
	icons JSON, 
	search_text TEXT, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skills_pk PRIMARY KEY (workspace, organization, name)
);
CREATE TABLE span_metrics (
	trace_id VARCHAR(50) NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT span_metrics_pk PRIMARY KEY (trace_id, span_id, "key"), 
	CONSTRAINT fk_span_metrics_span FOREIGN KEY(trace_id, span_id) REFERENCES spans (trace_id, span_id) ON DELETE CASCADE
);
CREATE TABLE "spans" (
	trace_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	parent_span_id VARCHAR(50), 
	name TEXT, 
	type VARCHAR(500), 
	status VARCHAR(50) NOT NULL, 
	start_time_unix_nano BIGINT NOT NULL, 
	end_time_unix_nano BIGINT, 
	duration_ns BIGINT GENERATED ALWAYS AS (end_time_unix_nano - start_time_unix_nano) STORED, 
	content TEXT NOT NULL, 
	input_cost FLOAT, 
	output_cost FLOAT, 
	total_cost FLOAT, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	CONSTRAINT spans_pk PRIMARY KEY (trace_id, span_id), 
	CONSTRAINT fk_spans_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_spans_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE sql_assessment_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_assessment_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_span_cost_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_span_cost_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_metric_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	trace_status VARCHAR(50), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	p50_value FLOAT, 
	p90_value FLOAT, 
	p99_value FLOAT, 
	CONSTRAINT sql_trace_metric_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_rollup_rebuild_queue (
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	rollup_family VARCHAR(50) NOT NULL, 
	CONSTRAINT sql_trace_rollup_rebuild_queue_pk PRIMARY KEY (experiment_id, rollup_day, rollup_family)
);
CREATE TABLE "tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT tag_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.key','parent','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.kind','study','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.format_version','1','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('version.arptune','0.1.0','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('version.python','3.11.7','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('version.numba','0.68.1','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('version.pykep','3.0.1','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.key','0','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.kind','trial','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.format_version','1','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('mlflow.runName','defaults #0 [round 0] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.grey_box','False','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.best_route','2 3 5 4 0 1 6','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_4','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.best_seed','321813010','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.trial','0','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.state','complete','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.round','0','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('arptune.key','1','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('arptune.kind','trial','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('arptune.format_version','1','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('mlflow.runName','#1 [round 0] fat-rls d_ini_ratio=0.5484, beta=9.053, k_ratio=0, d_ini_exponent=1','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('arptune.grey_box','False','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('arptune.best_route','2 3 5 4 0 1 6','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_4','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('arptune.best_seed','321813010','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('arptune.trial','1','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('arptune.state','complete','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('arptune.round','0','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.key','2','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.kind','trial','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.format_version','1','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('mlflow.runName','#2 [round 0] fat-rls d_ini_ratio=0.6854, beta=7.602, k_ratio=0.352, d_ini_exponent=1','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.grey_box','False','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.best_route','2 5 4 3 0 1 6','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_4','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.best_seed','321813010','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.trial','2','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.state','complete','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.round','0','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.key','3','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.kind','trial','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.format_version','1','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('mlflow.runName','#3 [round 0] fat-rls d_ini_ratio=0.07105, beta=3.049, k_ratio=0.3248, d_ini_exponent=1','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.grey_box','False','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.best_route','2 5 4 3 0 1 6','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_4','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.best_seed','321813010','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.trial','3','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.state','complete','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.round','0','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.key','4','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.kind','trial','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.format_version','1','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('mlflow.runName','#4 [round 0] fat-rls d_ini_ratio=0.4081, beta=2.364, k_ratio=1, d_ini_exponent=1','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.grey_box','False','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.best_route','1 0 5 4 2 3 6','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_3','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.best_seed','608125508','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.trial','4','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.state','complete','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.round','0','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.key','5','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.kind','trial','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.format_version','1','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('mlflow.runName','#5 [round 0] fat-rls d_ini_ratio=0.05, beta=1.132, k_ratio=0.4842, d_ini_exponent=1','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.grey_box','False','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.best_route','2 5 4 3 0 1 6','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_4','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.best_seed','321813010','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.trial','5','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.state','complete','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.round','0','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.key','6','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.kind','trial','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.format_version','1','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('mlflow.runName','#6 [round 0] fat-rls d_ini_ratio=1, beta=1.553, k_ratio=0.5814, d_ini_exponent=1','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.grey_box','False','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.best_route','4 3 0 1 2','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_2','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.best_seed','1314335943','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.trial','6','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.state','complete','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.round','0','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.key','7','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.kind','trial','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.format_version','1','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('mlflow.runName','#7 [round 0] fat-rls d_ini_ratio=0.3332, beta=1.011, k_ratio=0.9577, d_ini_exponent=1','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.grey_box','False','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.best_route','1 0 5 4 2 3 6','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_3','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.best_seed','608125508','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.trial','7','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.state','complete','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.round','0','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.key','8','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.kind','trial','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.format_version','1','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('mlflow.runName','#8 [round 0] fat-rls d_ini_ratio=0.8131, beta=4.318, k_ratio=0.6899, d_ini_exponent=1','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.grey_box','False','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.best_route','4 3 0 1 2','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_2','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.best_seed','1314335943','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.trial','8','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.state','complete','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.round','0','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.key','9','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.kind','trial','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.format_version','1','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('mlflow.runName','#9 [round 0] fat-rls d_ini_ratio=0.9606, beta=4.969, k_ratio=0.1883, d_ini_exponent=1','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.grey_box','False','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.best_route','4 3 0 1 2','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_2','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.best_seed','1314335943','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.trial','9','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.state','complete','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.round','0','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.key','10','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.kind','trial','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.format_version','1','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('mlflow.runName','#10 [round 0] fat-rls d_ini_ratio=0.6721, beta=10, k_ratio=0.06376, d_ini_exponent=1','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.grey_box','False','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.best_route','2 3 5 4 0 1 6','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_4','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.best_seed','321813010','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.trial','10','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.state','complete','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.round','0','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.key','11','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.kind','trial','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.format_version','1','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('mlflow.runName','#11 [round 0] fat-rls d_ini_ratio=0.2004, beta=2.16, k_ratio=0.8279, d_ini_exponent=1','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.grey_box','False','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.best_route','2 5 4 0 3 6 1','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:7_4','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.best_seed','321813010','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.trial','11','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.state','complete','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.round','0','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.key','12','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.kind','trial','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.format_version','1','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('mlflow.runName','defaults #12 [-3.49] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.grey_box','False','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.best_route','4 0 1 2 3','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_3','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.best_seed','1911669176','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.trial','12','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.state','complete','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.round','1','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.uid','a9b41a0f4c1849778b7826e91dfe1ece','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.key','13','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.kind','trial','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.format_version','1','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4d8292da00eb43089a7c51d2a21c7c98','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.grey_box','False','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 0 4 1','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_3','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.best_seed','1911669176','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.trial','13','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.state','complete','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.round','1','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.chart_order','0.000000','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('arptune.chart_order','0.000000','32ec6976cd7943eea2ef2f536ab829eb');
INSERT INTO "tags" VALUES('arptune.chart_order','0.326238','4410f3745d8344e1a2441b11bdd62061');
INSERT INTO "tags" VALUES('arptune.chart_order','0.562306','f1c27ab79f0a48fab6cfa9820321e816');
INSERT INTO "tags" VALUES('arptune.chart_order','0.090170','05dacabb27dd4e10ba1c8e9f977e90c1');
INSERT INTO "tags" VALUES('arptune.chart_order','0.416408','22494560ec0c4994b1756c99bf79c2e0');
INSERT INTO "tags" VALUES('arptune.chart_order','0.944272','a7a4d7ea930d4c1db7f592415aca45f8');
INSERT INTO "tags" VALUES('arptune.chart_order','0.618034','ac85836272424635b1159fcdb742be55');
INSERT INTO "tags" VALUES('arptune.chart_order','0.180340','4311f1f621804619828decc6b2e26ebb');
INSERT INTO "tags" VALUES('arptune.chart_order','0.708204','f9f7aeec40bf4fd7a365cc7b5c03d27a');
INSERT INTO "tags" VALUES('arptune.chart_order','0.854102','8de00119fd71456fb5dbb171f8e20709');
INSERT INTO "tags" VALUES('arptune.chart_order','0.472136','a0f9a8f0b24c4a9988ecd69df1814fe6');
INSERT INTO "tags" VALUES('arptune.chart_order','0.798374','4a87528f43894f87bdc76f3c898f689f');
INSERT INTO "tags" VALUES('arptune.chart_order','0.236068','f78c7abec0bb4d27af43b4dd7ac061e0');
INSERT INTO "tags" VALUES('mlflow.runName','★ winner #13 [-7.16] fat-rls d_ini_ratio=1, beta=1.679, k_ratio=0.8, d_ini_exponent=1','9a454863d9df4fb8ac0b346ed31dfdc1');
INSERT INTO "tags" VALUES('mlflow.runName','finished (study): better -1.52 (-2.67 to -0.36)','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.max_runs','60','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.trials','None','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.timeout','None','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.verdict','better','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.winner','13','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.summary','Tuning helped: the tuned config scored 1.52 points better than the defaults on 30 unseen instances (95% interval of the difference: -2.67 to -0.36).','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.tuned','fat-rls d_ini_ratio=1, beta=1.679, k_ratio=0.8, d_ini_exponent=1','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.winner_run_id','9a454863d9df4fb8ac0b346ed31dfdc1','4d8292da00eb43089a7c51d2a21c7c98');
INSERT INTO "tags" VALUES('arptune.finished','1797846115.8703272','4d8292da00eb43089a7c51d2a21c7c98');
CREATE TABLE "trace_info" (
	request_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	timestamp_ms BIGINT NOT NULL, 
	execution_time_ms BIGINT, 
	status VARCHAR(50) NOT NULL, 
	client_request_id VARCHAR(50), 
	request_preview VARCHAR(1000), 
	response_preview VARCHAR(1000), 
	db_payload_generation INTEGER DEFAULT '0' NOT NULL, trace_name VARCHAR(4096), session_id VARCHAR(250), input_tokens BIGINT, output_tokens BIGINT, total_tokens BIGINT, cache_read_input_tokens BIGINT, cache_creation_input_tokens BIGINT, cache_creation_input_tokens_above_1hr BIGINT, input_cost FLOAT, output_cost FLOAT, total_cost FLOAT, 
	CONSTRAINT trace_info_pk PRIMARY KEY (request_id), 
	CONSTRAINT fk_trace_info_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE trace_metrics (
	request_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT trace_metrics_pk PRIMARY KEY (request_id, "key"), 
	CONSTRAINT fk_trace_metrics_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_request_metadata" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_request_metadata_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_request_metadata_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_tag_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_tags_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE webhook_events (
	webhook_id VARCHAR(256) NOT NULL, 
	entity VARCHAR(50) NOT NULL, 
	action VARCHAR(50) NOT NULL, 
	CONSTRAINT webhook_event_pk PRIMARY KEY (webhook_id, entity, action), 
	FOREIGN KEY(webhook_id) REFERENCES webhooks (webhook_id) ON DELETE cascade
);
CREATE TABLE "webhooks" (
	webhook_id VARCHAR(256) NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	description VARCHAR(1000), 
	url VARCHAR(500) NOT NULL, 
	status VARCHAR(20) DEFAULT 'ACTIVE' NOT NULL, 
	secret VARCHAR(1000), 
	creation_timestamp BIGINT, 
	last_updated_timestamp BIGINT, 
	deleted_timestamp BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT webhook_pk PRIMARY KEY (webhook_id)
);
CREATE TABLE workspaces (
	name VARCHAR(63) NOT NULL, 
	description TEXT, 
	default_artifact_root TEXT, trace_archival_location TEXT, trace_archival_retention VARCHAR(32), 
	CONSTRAINT workspaces_pk PRIMARY KEY (name)
);
INSERT INTO "workspaces" VALUES('default','Default workspace for legacy resources',NULL,NULL,NULL);
CREATE INDEX index_metrics_run_uuid ON metrics (run_uuid);
CREATE INDEX index_latest_metrics_run_uuid ON latest_metrics (run_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_logged_model_metrics_model_id ON logged_model_metrics (model_id);
CREATE INDEX index_entity_associations_association_id ON entity_associations (association_id);
CREATE INDEX index_entity_associations_reverse_lookup ON entity_associations (destination_type, destination_id, source_type, source_id);
CREATE INDEX idx_webhook_events_entity ON webhook_events (entity);
CREATE INDEX idx_webhook_events_action ON webhook_events (action);
CREATE INDEX idx_webhook_events_entity_action ON webhook_events (entity, action);
CREATE UNIQUE INDEX index_scorers_experiment_id_scorer_name ON scorers (experiment_id, scorer_name);
CREATE INDEX index_scorer_versions_scorer_id ON scorer_versions (scorer_id);
CREATE INDEX index_evaluation_dataset_tags_dataset_id ON evaluation_dataset_tags (dataset_id);
CREATE INDEX index_evaluation_dataset_records_dataset_id ON evaluation_dataset_records (dataset_id);
CREATE INDEX index_endpoint_model_mappings_endpoint_id ON endpoint_model_mappings (endpoint_id);
CREATE INDEX index_endpoint_model_mappings_model_definition_id ON endpoint_model_mappings (model_definition_id);
CREATE INDEX index_endpoint_tags_endpoint_id ON endpoint_tags (endpoint_id);
CREATE INDEX index_trace_metrics_request_id ON trace_metrics (request_id);
CREATE UNIQUE INDEX unique_endpoint_model_linkage_mapping ON endpoint_model_mappings (endpoint_id, model_definition_id, linkage_type);
CREATE INDEX index_span_metrics_trace_id_span_id ON span_metrics (trace_id, span_id);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_jobs_name_status_creation_time ON jobs (job_name, workspace, status, creation_time);
CREATE INDEX idx_experiments_workspace ON experiments (workspace);
CREATE INDEX idx_registered_models_workspace ON registered_models (workspace);
CREATE INDEX idx_experiments_workspace_creation_time ON experiments (workspace, creation_time);
CREATE INDEX idx_evaluation_datasets_workspace ON evaluation_datasets (workspace);
CREATE INDEX idx_webhooks_workspace ON webhooks (workspace);
CREATE INDEX idx_secrets_workspace ON secrets (workspace);
CREATE INDEX idx_endpoints_workspace ON endpoints (workspace);
CREATE INDEX idx_model_definitions_workspace ON model_definitions (workspace);
CREATE INDEX idx_budget_policies_workspace ON budget_policies (workspace);
CREATE INDEX index_issues_experiment_id ON issues (experiment_id);
CREATE INDEX index_issues_source_run_id ON issues (source_run_id);
CREATE INDEX index_issues_status ON issues (status);
CREATE INDEX index_metrics_run_uuid_key_step ON metrics (run_uuid, "key", step);
CREATE INDEX idx_guardrails_workspace ON guardrails (workspace);
CREATE INDEX idx_guardrails_scorer ON guardrails (scorer_id, scorer_version);
CREATE INDEX idx_guardrail_configs_endpoint_id ON guardrail_configs (endpoint_id);
CREATE INDEX idx_guardrail_configs_guardrail_id ON guardrail_configs (guardrail_id);
CREATE INDEX idx_model_version_tags_workspace_name_version ON model_version_tags (workspace, name, version);
CREATE INDEX idx_registered_model_tags_workspace_name ON registered_model_tags (workspace, name);
CREATE INDEX index_label_schemas_experiment_id ON label_schemas (experiment_id);
CREATE INDEX index_review_queues_experiment_id ON review_queues (experiment_id);
CREATE INDEX index_review_queue_users_user_id ON review_queue_users (user_id);
CREATE INDEX index_review_queue_items_queue_id_status ON review_queue_items (queue_id, status);
CREATE INDEX index_review_queue_items_item_id ON review_queue_items (item_id);
CREATE INDEX index_review_queue_label_schemas_schema_id ON review_queue_label_schemas (schema_id);
CREATE INDEX idx_mcp_server_versions_latest ON mcp_server_versions (workspace, name, status, version_major DESC, version_minor DESC, version_patch DESC);
CREATE INDEX ix_mcp_access_endpoints_server_name ON mcp_access_endpoints (workspace, server_name);
CREATE INDEX ix_mcp_access_endpoints_version ON mcp_access_endpoints (workspace, server_name, server_version);
CREATE INDEX ix_mcp_access_endpoints_alias ON mcp_access_endpoints (workspace, server_name, server_alias);
CREATE INDEX idx_budget_policies_target_value ON budget_policies (target_value);
CREATE INDEX index_trace_info_experiment_id_timestamp_ms ON trace_info (experiment_id, timestamp_ms);
CREATE INDEX index_trace_info_timestamp_ms_request_id ON trace_info (timestamp_ms, request_id);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_trace_info_experiment_id_session_id ON trace_info (experiment_id, session_id);
CREATE INDEX idx_trace_rollups_lookup ON sql_trace_metric_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, trace_status);
CREATE INDEX idx_span_cost_rollups_lookup ON sql_span_cost_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, model_name, model_provider);
CREATE INDEX idx_assessment_rollups_lookup ON sql_assessment_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set);
CREATE INDEX idx_spans_cost_trace_time_cover ON spans (trace_id, start_time_unix_nano);
CREATE INDEX idx_spans_cost_exp_time_cover ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX idx_assessments_exp_trace_ts ON assessments (experiment_id, trace_timestamp_ms);
CREATE INDEX idx_assessments_exp_trace_ts_name ON assessments (experiment_id, trace_timestamp_ms, name);
CREATE INDEX idx_assessments_exp_name_valid ON assessments (experiment_id, name, valid);
CREATE INDEX index_job_locks_job_id ON job_locks (job_id);
CREATE INDEX index_jobs_status_lease_expires_at ON jobs (status, lease_expires_at);
CREATE INDEX ix_skill_versions_latest_lookup ON skill_versions (workspace, organization, name, status, version);
CREATE INDEX ix_skill_versions_digest ON skill_versions (workspace, organization, name, digest);
CREATE INDEX index_issues_experiment_last_seen ON issues (experiment_id, last_seen_timestamp);
CREATE INDEX index_issues_experiment_updated ON issues (experiment_id, last_updated_timestamp);
CREATE INDEX index_issue_categories_hash ON issue_categories (category_hash);
COMMIT;
